"""The scan reader's accuracy, processor time and memory, through `omii read_scans`.

    python benchmarks/scans.py HANDWRITING [--boxes 5000] [--writers even] [--pages 200 2000]

HANDWRITING is a UNIPEN file of digits, such as the training part of "Pen-Based Recognition of Handwritten Digits"
(E. Alpaydin and F. Alimoglu, 1998). Signs and units are made up. Figures are taken on the writers with even
numbers, who are the harder half.
"""

import argparse
import csv
import os
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from random import Random

import numpy as np
import pikepdf

from exercises.cores import cores
from exercises.engine.marking import mark
from exercises.scanning.samples.filling import Written
from exercises.scanning.samples.handwriting import Hand
from exercises.scanning.samples.piles import right_answers, scanned_sheet, write_pile
from exercises.scanning.samples.scanners import COPIER, SCANNERS
from exercises.typesetting.sheet_folder import read_folder

OMII = [sys.executable, "-c", "from omii.cli import main; main()"]
# Linux counts a parent's peak memory as its child's too, and this process has held the whole pile.
# So a small process stands between the two.
MEASURED = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)
"""
MIXED = "P1.9,T060,T005,T010,T100,P5.1"
FIVE_BOXES = "P2.7,T001"
LOOKALIKES = {
    "0": "68",
    "1": "774",
    "2": "73",
    "3": "58",
    "4": "91",
    "5": "63",
    "6": "50",
    "7": "112",
    "8": "30",
    "9": "43",
}

_job = []


def writers_in(path):
    """Each writer's samples of each digit, scaled to a height of 1."""
    writers = defaultdict(lambda: defaultdict(list))
    for segment in path.read_text("latin-1").split(".SEGMENT")[1:]:
        digit, writer = segment.split('"')[1], int(segment.split(".COMMENT")[1].split()[1])
        texts = [part.split(".PEN_UP")[0].split() for part in segment.split(".PEN_DOWN")[1:]]
        strokes = [np.array(text, float).reshape(-1, 2) * (1, -1) for text in texts if text]
        points = np.concatenate(strokes)
        writers[writer][digit].append([(stroke - points.min(axis=0)) / np.ptp(points[:, 1]) for stroke in strokes])
    return writers


def near_miss(text, rng):
    """A wrong number that one misread character would make right."""
    places = [n for n, character in enumerate(text) if character.isdigit()]
    n = rng.choice([n for n in places if text[n] != "0"][:2] or places)
    misses = [text[:n] + rng.choice(LOOKALIKES[text[n]]) + text[n + 1 :]] * 4
    misses += [text[:n] + text[n:].replace(one, other, 1) for one, other in ("17", "71") if one in text[n : n + 3]]
    misses += [text.removeprefix("-") if text.startswith("-") else f"-{text}", text[:n] + text[n] + text[n:]]
    if len(places) > 1:
        misses.append(text.replace(",", "") if "," in text else f"{text[: places[-1]]},{text[places[-1] :]}")
    return rng.choice(misses)


def styled(text, unit, rng):
    """Some write a point, a power of ten or the unit."""
    if rng.random() < 0.3 and re.fullmatch(r"[1-9]\d{3,5}", text):
        text = f"{text[0]},{text[1:4]}·10^{len(text) - 1}"
    if rng.random() < 0.15:
        text = text.replace(",", ".")
    if rng.random() < 0.15 and re.fullmatch("[A-Za-z·/°]+", unit) and len(text + unit) < 12:
        text += unit if unit == "°" else " " + unit.replace("·", "")
    return text


def answers_of(sheet, solutions, rng):
    """Over a quarter are wrong. A few more are blank, crossed out, faint or out of their boxes."""
    answers = {}
    for place, text in right_answers(solutions, digits=rng.choice((4, 5))).items():
        words = [box.option for box in sheet.boxes if (box.position, box.answer) == place and box.option]
        is_wrong, chance = rng.random() < 0.28, rng.random()
        if words:
            text = rng.choice([word for word in words if word != text]) if is_wrong else text
        else:
            unit = solutions[place[0] - 1].problem.steps[place[1]].unit.shown("ro")
            text = styled(near_miss(text, rng) if is_wrong else text, unit, rng)
        how = rng.choice(("struck", "scribbled", "overflowing", "faint")) if chance < 0.04 else "plain"
        answers[place] = Written("" if chance > 0.97 else text, "plain" if words and how == "overflowing" else how)
    return answers


def print_sheets(folder, problems, count, seed):
    options = ["--problems", problems, "--count", str(count), "--seed", str(seed), "--out", folder]
    subprocess.run([*OMII, "sheets", *options], check=True, stdout=subprocess.DEVNULL)
    return read_folder(folder)


def read_scans(folder, *files):
    """The rows, the processor time and the wall time in seconds, and the most megabytes of any one process."""
    started = time.perf_counter()
    with (folder / "notes.txt").open("w") as notes:
        command = [*OMII, "read_scans", *files, "--sheets", folder, "--out", folder / "read.csv"]
        done = subprocess.run([sys.executable, "-c", MEASURED, *command], stdout=subprocess.PIPE, stderr=notes)
    assert done.returncode == 0, (folder / "notes.txt").read_text()
    processor, megabytes = map(float, done.stdout.split())
    with (folder / "read.csv").open(encoding="utf-8") as file:
        rows = {(row["code"], int(row["position"]), row["answer"]): row for row in csv.DictReader(file)}
    return rows, processor, time.perf_counter() - started, megabytes


def write_sheet(folder, seed, number):
    """Fill and scan one sheet into a PDF of its own, and give what each of its answers should earn."""
    sheets, writers, scanners = _job
    code, name, rng = list(sheets.layouts)[number], list(scanners)[number % len(scanners)], Random(f"{seed}:{number}")
    sheet, solutions, truth = sheets.layouts[code], sheets.solutions(code), []
    answers, hand = answers_of(sheet, solutions, rng), Hand.random(rng, writers[number % len(writers)])
    scans = scanned_sheet(folder / "sheets.pdf", sheet, answers, rng, hand=hand, scanner=scanners[name])
    write_pile(scans, folder / f"{number:04}.pdf")
    for position, solution in enumerate(solutions, 1):
        own = {key: answer for (at, key), answer in answers.items() if at == position}
        meant = {key: "" if a.how in ("struck", "scribbled") else a.text for key, a in own.items()}
        marks = mark(solution, meant).marks
        truth += [((code, position, key), name, answer, marks[key].status) for key, answer in own.items()]
    return truth


def write_sheets(folder, sheets, writers, scanners, seed):
    """On every core. Compiled problems cannot be pickled, so the forked processes find them in `_job`."""
    _job[:] = sheets, writers, scanners
    with get_context("fork").Pool(cores()) as pool:
        truths = pool.map(partial(write_sheet, folder, seed), range(len(sheets.layouts)))
    return [folder / f"{n:04}.pdf" for n in range(len(truths))], [row for truth in truths for row in truth]


def join(parts, out):
    """One PDF, as a copier makes it."""
    with pikepdf.new() as pile:
        for part in parts:
            with pikepdf.open(part) as one:
                pile.pages.extend(one.pages)
        pile.save(out)
    return out


def accuracy(folder, writers, boxes, seed):
    each = len(right_answers((one := print_sheets(folder, MIXED, 1, seed)).solutions(next(iter(one.layouts)))))
    sheets = print_sheets(folder, MIXED, -(-boxes // each), seed)
    parts, truth = write_sheets(folder, sheets, writers, SCANNERS, seed)
    rows, processor, _, megabytes = read_scans(folder, join(parts, folder / "pile.pdf"))
    report(truth, rows)
    pages = sum(
        len({1, *(box.page - sheet.first_page + 1 for box in sheet.boxes)}) for sheet in sheets.layouts.values()
    )
    print(f"{pages} pages: {processor / pages:.2f} s of processor time a page, {megabytes:.0f} MB at most.")
    print((folder / "notes.txt").read_text() or "No page was set aside.", flush=True)


def report(truth, rows):
    counts = defaultdict(Counter)
    for place, scanner, answer, status in truth:
        row = rows.get(place, {"text": "", "status": "", "review": "yes"})
        is_settled, is_plain = row["review"] == "no", answer.how == "plain" and bool(answer.text)
        is_number = any(map(str.isdigit, answer.text))
        is_exact = row["text"].replace(".", ",") == answer.text.replace(".", ",")
        found = {
            "lost": answer.how == "faint" and bool(answer.text) and row["status"] == "blank",
            "boxes": True,
            "wrong": status in ("wrong", "invalid"),
            "mismarked": is_settled and row["status"] != status,
            "right": status == "correct",
            "right unaided": status == "correct" and is_settled,
            "right numbers": is_number and status == "correct",
            "right numbers unaided": is_number and status == "correct" and is_settled,
            "numbers": is_plain and is_number,
            "exact": is_plain and is_number and is_exact,
            "blank": not answer.text,
            "blank unaided": not answer.text and is_settled,
            "messy": bool(answer.text) and answer.how in ("struck", "scribbled", "overflowing"),
            "messy unaided": bool(answer.text) and answer.how in ("struck", "scribbled", "overflowing") and is_settled,
        }
        if found["mismarked"] or found["messy unaided"]:
            print(f"SETTLED WRONGLY {place}, {scanner}: {answer} is {status}, but was read as {row['text']!r}")
        for name in (scanner, "all"):
            counts[name].update(key for key, holds in found.items() if holds)
    print("| scan | boxes | wrong | mismarked unaided | right, no review | the same for numbers | numbers exact |")
    for name in (*SCANNERS, "all"):
        c = counts[name]
        pairs = (("right unaided", "right"), ("right numbers unaided", "right numbers"), ("exact", "numbers"))
        shares = " | ".join(f"{100 * c[part] / max(1, c[whole]):.1f} %" for part, whole in pairs)
        print(f"| {name} | {c['boxes']} | {c['wrong']} | {c['mismarked']} | {shares} |")
    print(f"Settled unaided: {c['blank unaided']} of {c['blank']} blank boxes,", end=" ")
    print(f"and {c['messy unaided']} of {c['messy']} that were crossed out or overflowed.")
    print(f"Of the faint answers, {c['lost']} left no trace in the scan. One that is settled counts as mismarked.")


def speed(folder, writers, sizes, seed):
    """Pages of five boxes, in grey at 200 dpi, each from another sheet. A smaller pile is the start of the largest."""
    sheets, times = print_sheets(folder, FIVE_BOXES, max(sizes), seed), []
    assert all(len(sheet.boxes_on(1)) == len(sheet.boxes) == 5 for sheet in sheets.layouts.values())
    parts, _ = write_sheets(folder, sheets, writers, {"copier": COPIER}, seed)
    for pages in sizes:
        # The same seed gives the same first sheets, and a small pile must not pay for a large folder.
        own = folder if pages == max(sizes) else folder / str(pages)
        if own != folder:
            print_sheets(own, FIVE_BOXES, pages, seed)
        rows, processor, wall, megabytes = read_scans(own, join(parts[:pages], folder / "pile.pdf"))
        assert len(rows) == 5 * pages, (own / "notes.txt").read_text()
        times.append(wall)
        print(
            f"{pages} pages: {processor / pages:.2f} s of processor time a page, {megabytes:.0f} MB at most,", end=" "
        )
        print(f"{wall:.1f} s in all, which is {wall / times[0]:.2f} times the first")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("handwriting", type=Path)
    parser.add_argument("--boxes", type=int, default=5000, help="0 leaves out the accuracy")
    parser.add_argument("--pages", type=int, nargs="*", default=[200, 2000], help="no number leaves out the speed")
    parser.add_argument("--writers", choices=("even", "odd", "all"), default="even")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="where to leave the sheets and the piles")
    options = parser.parse_args()
    remainders = {"even": (0,), "odd": (1,), "all": (0, 1)}[options.writers]
    writers = [glyphs for n, glyphs in sorted(writers_in(options.handwriting).items()) if n % 2 in remainders]
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        os.environ["OMII_DATA_DIR"] = f"{scratch}/data"
        if options.boxes:
            accuracy(folder / "accuracy", writers, options.boxes, options.seed)
        if options.pages:
            speed(folder / "speed", writers, options.pages, options.seed)


if __name__ == "__main__":
    main()
