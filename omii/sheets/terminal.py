"""Anonymous sheets straight into a folder, on every core, with no database, broker or worker."""

import gc
import signal
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import dataclass
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from random import Random

from exercises.engine.marking import DEFAULT_POLICY
from exercises.engine.problem import Problem
from exercises.engine.solving import Solution
from exercises.engine.variants import draw
from exercises.typesetting import binding
from exercises.typesetting.key import key_pdf
from exercises.typesetting.page_layout import SheetLayout
from exercises.typesetting.paper import KEYS_AT_ONCE, Heading, Paper, sheets_at_once
from exercises.typesetting.sheet_folder import LAYOUT, VARIANTS, joined_layouts, write_folder
from exercises.typesetting.sheets import print_sheets, solutions_pdf
from omii.accounts.codes import grouped
from omii.sheets.codes import new_code
from omii.sheets.distinct import Dealer
from omii.sheets.keyfile import join_csv, key_csv

FILES = ("solutions.pdf", "sheets.pdf", "key.pdf", "key.csv")


@dataclass(frozen=True)
class _Job:
    heading: Heading
    papers: Sequence[Paper]
    folder: Path


# Compiled problems cannot be pickled, so the forked processes find the job here.
_jobs: list[_Job] = []


def deal_papers(problems: Sequence[Problem], count: int, seed: int) -> list[Paper]:
    """Draw the sheets' variants and codes. A larger count with the same seed adds sheets and changes none."""
    rng, dealer = Random(f"sheets:{seed}"), Dealer()
    naming, codes = Random(f"codes:{seed}:{[problem.id for problem in problems]}"), dict[str, None]()
    while len(codes) < count:
        codes[grouped(new_code(naming))] = None

    def next_variants() -> list[Solution]:
        return [draw(problem, f"sheet:{rng.getrandbits(96)}") for problem in problems]

    return [
        Paper(number, code, [(solution, 1.0) for solution in dealer.next(next_variants, lambda s: s)])
        for number, code in enumerate(codes, 1)
    ]


def write_sheets(
    heading: Heading, papers: Sequence[Paper], out: Path, processes: int, progress: Callable[[int], object]
) -> None:
    """Write the sheets, key and solutions into `out`. Files that are there are replaced only once all are whole."""
    sizes = [len(solution.asked) for solution, _ in papers[0].problems]
    at_once, keys_at_once = sheets_at_once(sizes), max(1, KEYS_AT_ONCE // sum(sizes))
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out, prefix=".omii-") as folder:
        _jobs[:] = [_Job(heading, papers, Path(folder))]
        gc.freeze()  # Or each process would copy all that it inherits, just to look for garbage in it.
        quiet = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
        pool = ProcessPoolExecutor(min(processes, len(papers) // at_once + 2), get_context("fork"), quiet)
        try:
            parts = [pool.submit(_sheets, n, at_once) for n in range(0, len(papers), at_once)]
            keys = [pool.submit(_keys, n, keys_at_once) for n in range(0, len(papers), keys_at_once)]
            for part in as_completed(parts):
                progress(len(part.result()))
            for key in keys:
                key.result()
            bound = pool.map(_bind, FILES)
            write_folder(Path(folder), heading.lang, papers, list(joined_layouts(part.result() for part in parts)))
            list(bound)
        finally:
            pool.shutdown(cancel_futures=True)
        for name in (*FILES, LAYOUT, VARIANTS):
            Path(folder, name).replace(out / name)


def _sheets(start: int, count: int) -> list[SheetLayout]:
    job = _jobs[0]
    papers = job.papers[start : start + count]
    printed = print_sheets(job.heading, papers)
    (job.folder / f"{start:06}-sheets.pdf").write_bytes(printed.pdf)
    (job.folder / f"{start:06}-solutions.pdf").write_bytes(solutions_pdf(job.heading, papers))
    return printed.layouts


def _keys(start: int, count: int) -> None:
    job = _jobs[0]
    papers = job.papers[start : start + count]
    (job.folder / f"{start:06}-key.pdf").write_bytes(key_pdf(job.heading, papers, DEFAULT_POLICY))
    (job.folder / f"{start:06}-key.csv").write_bytes(key_csv(papers, DEFAULT_POLICY, job.heading.lang))


def _bind(name: str) -> None:
    job = _jobs[0]
    parts = (path.read_bytes() for path in sorted(job.folder.glob(f"*-{name}")))
    with (job.folder / name).open("wb") as out:
        if name.endswith(".csv"):
            out.write(join_csv(parts))
        else:
            binding.join(parts, job.heading.title, out)
