"""The stored places, checked against the pages as PDFium draws them."""

import json
import re
import subprocess

import numpy as np
import pypdfium2
import pytest
import zxingcpp
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.catalogue import built_in
from exercises.engine.errors import EngineError
from exercises.engine.loading import load_template
from exercises.engine.variants import draw
from exercises.figures.canvas import SMALL_TEXT, Canvas
from exercises.typesetting import page_layout
from exercises.typesetting.compiler import to_pdf
from exercises.typesetting.labels import picture
from exercises.typesetting.paper import Heading, Paper
from exercises.typesetting.sheet_folder import read_folder
from exercises.typesetting.sheets import print_sheets
from omii.sheets.codes import new_code, read_sheet_code
from tests.kinds.samples import SAMPLES
from tests.services import OMII, environment
from tests.sheets.printed import key_rows, page_texts

PER_MM = 10
POINTS = 72 / 25.4


def ink(page):
    return np.asarray(page.render(scale=PER_MM / POINTS, grayscale=True).to_pil().convert("L")) < 170


def part(dark, x, y, width, height):
    return dark[round(y * PER_MM) : round((y + height) * PER_MM), round(x * PER_MM) : round((x + width) * PER_MM)]


def is_an_empty_box(dark, x, y, width, height):
    across = [part(dark, x, edge - 0.2, width, 0.4).any(axis=0).all() for edge in (y, y + height)]
    down = [part(dark, edge - 0.2, y, 0.4, height).any(axis=1).all() for edge in (x, x + width)]
    return all(across + down) and not part(dark, x + 0.3, y + 0.3, width - 0.6, height - 0.6).any()


def text_in(page, x, y, width, height):
    edges = (x, 297 - y - height, x + width, 297 - y)
    return page.get_textpage().get_text_bounded(*(edge * POINTS for edge in edges)).strip()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    out = tmp_path_factory.mktemp("sheets")
    # Seven such sheets are set in two parts, so the pages of the second must be counted on.
    options = ["--problems", "T005,P4.1,T005", "--count", "7", "--out", out, "--seed", "4", "--lang", "en"]
    subprocess.run([*OMII, "sheets", *options], env=environment(out / "data"), check=True, timeout=300)
    return out


def test_layout_json_has_every_box_where_it_is_printed(folder):
    lines, pdf = json.loads((folder / "layout.json").read_text()), pypdfium2.PdfDocument(folder / "sheets.pdf")
    assert {tuple(line) for line in lines} == {("page", "code", "position", "answer", "option", "box")}
    in_key = {(row["code"], int(row["position"]), row["answer"]) for row in key_rows((folder / "key.csv").read_bytes())}
    assert {(line["code"], line["position"], line["answer"]) for line in lines} == in_key
    for code in lines[0]["code"], lines[-1]["code"]:
        for number in {line["page"] for line in lines if line["code"] == code}:
            page = pdf[number - 1]
            dark, here = ink(page), [line for line in lines if line["page"] == number]
            assert {line["code"] for line in here} == {text_in(page, *page_layout.PRINTED_CODE)[:9]}
            assert [line for line in here if not is_an_empty_box(dark, *line["box"])] == []
            for line in here:
                x, y, width, height = line["box"]
                if line["option"]:
                    assert text_in(page, x + width, y, 4.5, height).replace("−", "-") == line["option"]
                else:
                    assert (width, height) == (38, 10)


def test_every_page_has_its_marks_and_names_itself_twice(folder):
    last = list(read_folder(folder).layouts.values())[-1]
    pdf = pypdfium2.PdfDocument(folder / "sheets.pdf")
    assert last.first_page + last.pages - 1 == len(pdf)
    for number in range(1, last.pages + 1):
        page = pdf[last.first_page + number - 2]
        dark = ink(page)
        for x, y, width, height in page_layout.ALIGNMENT_MARKS:
            assert part(dark, x - 2, y - 2, width + 4, height + 4).sum() == pytest.approx(25 * PER_MM**2, rel=0.06)
            assert part(dark, x + 0.1, y + 0.1, width - 0.2, height - 0.2).all()
        (found,) = zxingcpp.read_barcodes((~dark * 255).astype("uint8"))
        corners = found.position.top_left, found.position.bottom_right
        assert [c.x / PER_MM for c in corners] + [c.y / PER_MM for c in corners] == pytest.approx(
            [174, 192, 272.5, 290.5], abs=0.3
        )
        assert found.text == text_in(page, *page_layout.PRINTED_CODE) == f"{last.code}-{number}"
    assert text_in(pdf[0], *page_layout.NAME_BOX).split() == ["Name", "Group"]


def test_the_folder_alone_gives_each_sheets_key(folder):
    sheets = read_folder(folder)
    for row in key_rows((folder / "key.csv").read_bytes()):
        value = sheets.solutions(row["code"])[int(row["position"]) - 1].value(row["answer"])
        assert value == (row["value"].lstrip("'") if isinstance(value, str) else pytest.approx(float(row["value"])))


@pytest.mark.parametrize(
    ("layout", "cause"), [(None, "cannot read .*layout.json"), ("[]", "not as one run"), ("{", "not as one run")]
)
def test_a_folder_that_is_not_whole_is_refused(folder, tmp_path, layout, cause):
    (tmp_path / "variants.json").write_bytes((folder / "variants.json").read_bytes())
    if layout:
        (tmp_path / "layout.json").write_text(layout)
    with pytest.raises(EngineError, match=cause):
        read_folder(tmp_path)


def test_every_kind_of_answer_has_its_boxes():
    problems = [(draw(load_template(sample.source), 1), 1) for sample in SAMPLES.values()]
    pdf, (layout,) = print_sheets(Heading("Test", "ro", working=3), [Paper(1, "ABCD-EFGW", problems)])
    pages = [ink(page) for page in pypdfium2.PdfDocument(pdf)]
    assert [box for box in layout.boxes if not is_an_empty_box(pages[box.page - 1], *box.box)] == []
    options = {
        kind: [box.option for box in layout.boxes if (box.position, box.answer) == (n, sample.key)]
        for n, (kind, sample) in enumerate(SAMPLES.items(), 1)
    }
    assert (options["word"], options["diagram"]) == (["keyed", "pinion"], [None] * 4)
    assert set(SAMPLES["options"].typed.split(",")) < set(options["options"])
    assert [options[kind] for kind in ("number", "formula", "text", "essay", "file")] == [[None]] * 5
    assert " ".join(page_texts(pdf)).count("Spațiu pentru calcule") >= len(SAMPLES)


def small_print(pdf):
    """The characters under 8 pt, with a space for each of the others."""
    small, matrix = "", pypdfium2.raw.FS_MATRIX()
    for page in pypdfium2.PdfDocument(pdf):
        text = page.get_textpage()
        for n in range(text.count_chars()):
            pypdfium2.raw.FPDFText_GetMatrix(text, n, matrix)
            size = pypdfium2.raw.FPDFText_GetFontSize(text, n) * abs(matrix.a)
            small += chr(pypdfium2.raw.FPDFText_GetUnicode(text, n)) if size < 7.99 else " "
    return small


@pytest.mark.parametrize("half", [150, 600], ids=["full size", "shrunk to the page"])
def test_no_part_of_a_drawings_label_is_under_8_pt(half):
    canvas = Canvas()
    canvas.text("F_t2", (-half, 0), SMALL_TEXT)
    canvas.text("M_ie", (half, 0))
    pdf = to_pdf(f"#{picture(canvas.finish('').svg)[0]}.body")
    assert re.sub(r"\s", "", page_texts(pdf)[0]) == "Ft2Mie"
    assert small_print(pdf).split() == []


def test_the_longest_problem_runs_over_with_no_word_under_8_pt():
    pdf, (layout,) = print_sheets(Heading("Test", "ro"), [Paper(1, "ABCD-EFGW", [(draw(built_in("P1.9"), 1), 1)])])
    assert len({box.page for box in layout.boxes}) > 1
    # Only the indices in formulas may be smaller.
    assert re.findall(r"[a-zăâîșț]{4,}", small_print(pdf)) == []


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.randoms(use_true_random=False), st.integers(1, 999), st.booleans())
def test_what_names_a_page_names_its_sheet_wherever_it_is_read(rng, page, has_link):
    code = new_code(rng)
    printed = f"{code[:4]}-{code[4:]}"
    text = page_layout.qr_text(printed, page, f"https://example.org/omii/s/{code}" if has_link else "")
    assert page_layout.named_page(text) == (printed, page)
    # A hand scanner that is set to a Romanian keyboard gives other signs.
    assert read_sheet_code(text) == read_sheet_code(text.translate(str.maketrans("/?=-", "-_î'"))) == code
