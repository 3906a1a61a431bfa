from random import Random

import numpy as np
import pytest

from exercises.engine.loading import load_template
from exercises.engine.variants import draw
from exercises.scanning.folder import Pile
from exercises.scanning.samples.filling import filled_page
from exercises.scanning.samples.handwriting import Hand
from exercises.scanning.samples.scanners import COPIER
from exercises.typesetting.paper import Heading, Paper
from exercises.typesetting.sheet_folder import write_folder
from exercises.typesetting.sheets import print_sheets
from tests.scanning.shaft import CODES, RIGHT, SHAFT


@pytest.fixture(scope="session")
def shaft():
    return draw(load_template(SHAFT), "1")


@pytest.fixture(scope="session")
def folder(shaft, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sheets")
    papers = [Paper(number, code, [(shaft, 1.0)]) for number, code in enumerate(CODES, 1)]
    pdf, layouts = print_sheets(Heading("Test", "en", "", "Machine Elements II"), papers)
    (folder / "sheets.pdf").write_bytes(pdf)
    write_folder(folder, "en", papers, layouts)
    return folder


@pytest.fixture(scope="session")
def find(folder):
    return Pile.of(folder).find


@pytest.fixture(scope="session")
def scan(find):
    """The first page of a sheet with these answers, in grey. `spoil` may change the paper before it is scanned."""

    def scan(answers=RIGHT, scanner=COPIER, code=CODES[0], spoil=None, seed=1):
        rng = Random(seed)
        paper = filled_page(find(code, 1), {(1, key): text for key, text in answers.items()}, Hand(), rng)
        if spoil:
            spoil(paper)
        return np.asarray(scanner.scan(paper, rng).convert("L"))

    return scan
