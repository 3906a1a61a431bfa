import secrets
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.db import connection
from django.utils import translation

from exercises.catalogue import built_in
from exercises.engine.errors import EngineError
from exercises.engine.problem import Problem
from exercises.management.base import EngineCommand
from exercises.models import Template
from omii.reports.management.base import writing
from omii.reports.moodle.quiz import notes_on, nothing_to_ask, size_fault, write_quiz


class Command(EngineCommand):
    help = "Write variants of problems as Moodle XML. Built-in problems need no database."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("problems", nargs="+", metavar="ID")
        parser.add_argument("--variants", required=True, type=int, metavar="N")
        parser.add_argument("--out", required=True, metavar="FILE")
        parser.add_argument("--lang", choices=dict(settings.LANGUAGES), default="ro")
        parser.add_argument("--seed", type=int, metavar="N", help="the same seed gives the same variants")
        parser.add_argument("--tex", action="store_true", help="write formulas as TeX, in place of MathML")

    def handle(self, *args: str, **options: Any) -> None:
        problems = list(dict.fromkeys(map(_problem, options["problems"])))
        with translation.override("en"):
            if fault := size_fault(len(problems), options["variants"]) or nothing_to_ask(problems):
                raise CommandError(fault)
            notes = notes_on(problems)
        seed = secrets.randbits(48) if options["seed"] is None else options["seed"]
        with translation.override(options["lang"]), writing(options["out"]) as out:
            write_quiz(problems, options["variants"], seed, out, tex=options["tex"])
        for note in notes:
            self.stderr.write(f"note: {note}")


def _problem(key: str) -> Problem:
    """A built-in problem, or else a teacher's published one."""
    try:
        return built_in(key)
    except EngineError:
        has_tables = Template._meta.db_table in connection.introspection.table_names()
        if has_tables and (template := Template.objects.filter(key__iexact=key, current__isnull=False).first()):
            return template.problem
        raise
