"""How fast sheets are printed, beside pdflatex, and how that scales. Run as `python -m benchmarks.sheets`."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from statistics import median

import django

from benchmarks import sheets_peer as peer
from exercises.cores import cores
from tests.services import OMII, ROOT, Redis, environment, find, running, wait_until

# Evenly spaced through the 125 short tests. Each has a drawing, and most have a second in the solution.
TEN = ["T006", "T018", "T030", "T043", "T055", "T068", "T080", "T093", "T105", "T118"]
# The bank's first ten, which are shorter and have flat schemes.
FIRST_TEN = [f"T{n:03}" for n in range(1, 11)]
# Like the peer's: short questions with one answer each, and one small drawing among them.
LIGHT = ["T001", "T002", "T032", "T033", "T034", "T035", "T036", "T037", "T039", "T105"]
ROUNDS = 5

Clock = Callable[[], float]


def cpu_clock() -> float:
    """The processor time of this process and its finished children."""
    return sum(os.times()[:4])


def report(what: str, figure: float, unit: str, target: str = "", met: bool = True) -> None:
    verdict = f"target {target}: {'met' if met else 'MISSED'}" if target else ""
    print(f"  {what:66}{figure:8.2f} {unit:9}{verdict}", flush=True)


def in_turns(*measures: Callable[[], float]) -> list[tuple[float, ...]]:
    """Each one's figures. They take turns, since a shared machine's speed drifts."""
    return list(zip(*([measure() for measure in measures] for _ in range(ROUNDS)), strict=True))


def compare(what: str, above: Sequence[float], below: Sequence[float], least: float | None) -> None:
    ratios = [a / b for a, b in zip(above, below, strict=True)]
    rounds = ", ".join(f"{ratio:.2f}" for ratio in ratios)
    report(f"{what} ({rounds})", median(ratios), "times", str(least or ""), median(ratios) >= (least or 0))


def whole_job(count: int, folder: Path, clock: Clock) -> None:
    print(f"{count} ten-problem sheets with drawings, key and solutions, start-up included")

    def ours(sheets: int, problems: list[str]) -> float:
        arguments = [
            "sheets",
            "--problems",
            ",".join(problems),
            "--count",
            str(sheets),
            "--out",
            str(folder),
            "--seed",
            "1",
        ]
        # As on a plain install, there is no data folder yet, and so nothing that an earlier run has kept.
        began, env = clock(), environment(Path(tempfile.mkdtemp(dir=folder)))
        subprocess.run([*OMII, *arguments], env=env, check=True, capture_output=True)
        return sheets / (clock() - began)

    ours(1, TEN)  # As the peer does: a warm disk, and Python's byte code in place.
    sample = max(2, count // 10)
    theirs, *rates = in_turns(
        lambda: sample / peer.seconds(sample, at_once=1, clock=clock),
        lambda: ours(count, FIRST_TEN),
        lambda: ours(count, TEN),
    )
    report(f"pdflatex once a sheet, on one core ({sample} sheets)", median(theirs), "a second")
    for name, rate in zip(("T001 to T010", "ten from the whole bank"), rates, strict=True):
        report(f"omii sheets on {cores()} cores, {name}", median(rate), "a second")
        compare("  against pdflatex", rate, theirs, 6 if clock is not cpu_clock else None)


def sheets_alone(count: int, folder: Path, clock: Clock) -> None:
    from exercises.catalogue import built_in
    from exercises.typesetting import binding
    from exercises.typesetting.paper import Heading, sheets_at_once
    from exercises.typesetting.sheets import sheets_pdf
    from omii.sheets.terminal import deal_papers

    print(f"{count} two-page sheets with ten short questions and one drawing, on one core each")
    problems, heading = [built_in(name) for name in LIGHT], Heading("Test", "en")
    sheets_pdf(heading, deal_papers(problems, 1, seed=0))
    seeds = iter(range(1, ROUNDS + 1))

    def ours() -> float:
        began = clock()
        papers, step = deal_papers(problems, count, next(seeds)), sheets_at_once([1] * len(problems))
        with (folder / "alone.pdf").open("wb") as out:
            binding.join((sheets_pdf(heading, papers[n : n + step]) for n in range(0, count, step)), "Test", out)
        return count / (clock() - began)

    rate, theirs, bare = in_turns(
        ours,
        lambda: count / peer.seconds(count, at_once=count, clock=clock),
        lambda: count / peer.seconds(count, at_once=count, solutions=False, clock=clock),
    )
    report("ours, with header, answer boxes and QR codes", median(rate), "a second")
    report("pdflatex in one run", median(theirs), "a second")
    report("pdflatex in one run, without its page of answers", median(bare), "a second")
    compare("ours against pdflatex in one run", rate, theirs, 1)


@contextmanager
def workers(count: int) -> Iterator[list[int]]:
    from omii.server.processes import worker_command

    with ExitStack() as stack:
        commands = [[*worker_command(with_scheduler=not n), "--hostname", f"worker{n}"] for n in range(count)]
        yield [stack.enter_context(running(command, cwd=ROOT, stdout=subprocess.DEVNULL)).pid for command in commands]


def megabytes(worker: int) -> float:
    """The memory of a worker with all its processes, counting the pages that they share once. Linux only."""
    total = 0
    for pid in [worker, *Path(f"/proc/{worker}/task/{worker}/children").read_text().split()]:
        with suppress(OSError, IndexError):
            total += int(Path(f"/proc/{pid}/smaps_rollup").read_text().split("Pss:")[1].split()[0])
    return total * 1024 / 1e6


def on_workers(count: int, folder: Path, clock: Clock) -> None:
    from django.conf import settings
    from django.core.management import call_command

    from omii.courses.models import Course
    from tests.cast import make_exam, person
    from tests.sheets.printed import ordered

    print(f"The same ten problems on Celery workers with one printing process each, by {settings.CELERY_BROKER_URL}")
    call_command("migrate", verbosity=0)
    course = Course.objects.create(code="BENCH", name="Organe de mașini II")
    course.teachers.add(person("teacher", "teacher"))
    exam, peaks = make_exam(course, *TEN), [0.0]

    def job(sheets: int, pids: list[int]) -> float:
        began, batch = time.perf_counter(), ordered(exam, lang="ro", anonymous=sheets)
        while batch.state == "printing" and time.perf_counter() < began + 3600:
            time.sleep(0.25)
            # Reading the memory takes processor time, which one worker can spare and two cannot.
            if sheets > count:
                peaks.extend(map(megabytes, pids))
            batch.refresh_from_db(fields=["state", "detail"])
        if batch.state != "ready":
            sys.exit(f"the job ended as {batch.state}: {batch.detail}")
        return time.perf_counter() - began

    def timed(size: int, sheets: int) -> float:
        with workers(size) as pids:
            wait_until(lambda: all(len(Path(f"/proc/{p}/task/{p}/children").read_text().split()) > 2 for p in pids))
            job(1, pids)
            return job(sheets, pids)

    one, two = in_turns(lambda: timed(1, count), lambda: timed(2, count))
    many = timed(2, 10 * count)
    report(f"{count} sheets, one worker", median(one), "s")
    report(f"{count} sheets, two workers", median(two), "s")
    report(f"{10 * count} sheets, two workers", many, "s")
    compare("two workers against one", one, two, 1.7)
    report("ten times the sheets take", many / median(two), "times", "11 at most", many <= 11 * median(two))
    report("the most memory that a worker held", max(peaks), "MB", "under 500", max(peaks) < 500)


PARTS = {"job": whole_job, "alone": sheets_alone, "workers": on_workers}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sheets", type=int, default=200, help="the targets are for 200")
    parser.add_argument("--only", choices=PARTS)
    parser.add_argument("--cpu", action="store_true", help="compare with pdflatex by CPU time, on a busy machine")
    options = parser.parse_args()
    if not 2 <= options.sheets <= 500:
        parser.error("--sheets must be from 2 to 500")
    if options.only != "workers" and not shutil.which("pdflatex"):
        sys.exit("pdflatex is not on PATH; on Debian, install texlive-latex-base and texlive-pictures")
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        env = environment(folder / "data", DJANGO_SETTINGS_MODULE="omii.settings", OMII_WORKER_PROCESSES="1")
        # An installed program has its byte code, whatever this shell says.
        env.pop("PYTHONDONTWRITEBYTECODE", None)
        env.setdefault("PYTHONPYCACHEPREFIX", str(folder / "bytecode"))
        if find("redis-server"):
            env["REDIS_URL"] = stack.enter_context(Redis()).url
        os.environ.clear()
        os.environ.update(env)
        django.setup()
        for name in [options.only] if options.only else PARTS:
            PARTS[name](options.sheets, folder, cpu_clock if options.cpu else time.perf_counter)


if __name__ == "__main__":
    main()
