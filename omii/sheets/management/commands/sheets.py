import gc
import secrets
from argparse import ArgumentParser
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import Any

import django
from django.apps import apps
from django.core.exceptions import ObjectDoesNotExist
from django.core.management.base import CommandError
from django.db import DatabaseError
from tqdm import tqdm

from exercises.catalogue import built_in
from exercises.cores import cores
from exercises.engine.errors import EngineError
from exercises.engine.problem import Problem
from exercises.engine.text import LANGUAGES, Text
from exercises.management.base import EngineCommand
from exercises.typesetting.paper import MAX_PROBLEMS, MOST_PROBLEMS, MOST_SHEETS, MOST_WORKING, Heading
from omii import environment
from omii.sheets.distinct import fingerprint
from omii.sheets.terminal import deal_papers, write_sheets

COURSE = Text(ro="Organe de mașini II", en="Machine Elements II")
TITLE = Text(ro="Lucrare scrisă", en="Written test")
MOST_PROCESSES = 8


class Command(EngineCommand):
    help = "Write sheets.pdf, key.pdf, solutions.pdf and key.csv, with other numbers on every sheet."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--problems", required=True, metavar="ID,ID…")
        parser.add_argument("--count", required=True, type=int, metavar="N", help="how many sheets")
        parser.add_argument("--out", required=True, type=Path, metavar="DIR")
        parser.add_argument("--lang", choices=LANGUAGES, default="ro")
        parser.add_argument("--seed", type=int, metavar="N", help="the same seed gives the same sheets")
        parser.add_argument("--title", help="printed at the top of each sheet")
        parser.add_argument("--working", type=int, default=0, metavar="CM", help="space for working under each problem")

    def handle(self, *args: str, **options: Any) -> None:
        names, count = options["problems"].replace(",", " ").split(), options["count"]
        if not 1 <= len(names) <= MAX_PROBLEMS:
            raise CommandError(f"--problems takes from 1 to {MAX_PROBLEMS} ids, such as T005,T022")
        most = min(MOST_SHEETS, MOST_PROBLEMS // len(names))
        if not 1 <= count <= most:
            raise CommandError(f"--count must be from 1 to {most}")
        if not 0 <= options["working"] <= MOST_WORKING:
            raise CommandError(f"--working must be from 0 to {MOST_WORKING}")
        gc.set_threshold(100_000)  # Sheets make many objects and few cycles.
        problems = [_problem(name) for name in names]
        lang, out = options["lang"], options["out"]
        seed = secrets.randbelow(10**12) if options["seed"] is None else options["seed"]
        title = (options["title"] or TITLE(lang))[:200]
        heading = Heading(title, lang, environment.institution(), COURSE(lang), working=options["working"])
        tqdm.monitor_interval = 0  # Its thread must not be running at the fork.
        try:
            # The bar is for a person: in a pipe, a failure stays one line.
            with tqdm(total=count, unit="sheet", disable=None if options["verbosity"] else True) as bar:
                papers = deal_papers(problems, count, seed)
                write_sheets(heading, papers, out, min(cores(), MOST_PROCESSES), bar.update)
        except OSError as error:
            raise CommandError(f"cannot write to {out}: {error.strerror}") from None
        except BrokenProcessPool:
            raise CommandError("a process that was setting the sheets was stopped; memory may be short") from None
        if repeats := count - len({fingerprint(solution for solution, _ in paper.problems) for paper in papers}):
            self.stderr.write(f"warning: the problems have too few variants, so {repeats} of the sheets repeat another")
        self.stdout.write(f"{out}: sheets.pdf, key.pdf, solutions.pdf, key.csv (--count {count} --seed {seed})")


def _problem(name: str) -> Problem:
    """The built-in problem with this id, or else a teacher's own from this site's database, if there is one."""
    try:
        return built_in(name)
    except EngineError as error:
        if not apps.ready:  # Loading the site takes as long as printing twenty sheets.
            django.setup()
        try:
            problem: Problem = apps.get_model("exercises.Template").objects.get(key=name, current__isnull=False).problem
        except (ObjectDoesNotExist, DatabaseError, UnicodeError):
            raise error from None
        return problem
