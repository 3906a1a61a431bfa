from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.utils import timezone, translation

from exercises.engine.errors import unknown
from exercises.management.base import EngineCommand
from omii.courses.models import Course
from omii.reports import exporting
from omii.reports.management.base import writing
from omii.reports.models import Content, Format, State
from omii.reports.moodle.grades import left_out
from omii.reports.scope import Scope

FOR_MOODLE = {"moodle-email": Format.MOODLE_EMAIL, "moodle-number": Format.MOODLE_NUMBER}


class Command(EngineCommand):
    help = "Write the grade report of a course, of one of its tests, or of the whole site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        which = parser.add_mutually_exclusive_group(required=True)
        which.add_argument("--course", metavar="CODE")
        which.add_argument("--term", help="every course of this term")
        which.add_argument("--all", action="store_true", help="every course")
        parser.add_argument("--format", required=True, choices=["csv", "xlsx", "pdf", *FOR_MOODLE])
        parser.add_argument("--out", required=True, metavar="FILE")
        parser.add_argument("--test", help="with --course: its title, or the number in its address")
        parser.add_argument("--group", default="")
        parser.add_argument("--answers", action="store_true", help="every answer, in place of the grades")
        parser.add_argument("--lang", choices=dict(settings.LANGUAGES), default="ro", help="also the kind of CSV")

    def handle(self, *args: str, **options: Any) -> None:
        if options["answers"] and options["format"] == "pdf":
            raise CommandError("the PDF is a grade list; --answers needs csv or xlsx")
        content = Content.ANSWERS if options["answers"] else Content.GRADES
        file_format = f"csv_{options['lang']}" if options["format"] == "csv" else options["format"]
        if file_format in FOR_MOODLE:
            if options["answers"] or options["course"] is None:
                raise CommandError("a file for Moodle holds one course's grades; it needs --course, and no --answers")
            file_format = FOR_MOODLE[file_format]
            if number := left_out(_scope(options).enrolments())[file_format]:
                self.stderr.write(f"note: students left out, since Moodle could not find them by a blank: {number}")
        with translation.override(options["lang"]):
            export = exporting.of_grades(_scope(options), content, file_format, by=None, at=timezone.now())
        with writing(options["out"]) as out:
            exporting.write(export, out)
        export.state = State.DONE
        export.save()


def _scope(options: dict[str, Any]) -> Scope:
    course, term, group = None, options["term"], options["group"]
    if (code := options["course"]) is not None and not (course := Course.objects.filter(code__iexact=code).first()):
        raise CommandError(unknown("course", code, Course.objects.values_list("code", flat=True)))
    if term is not None and term not in Course.objects.terms():
        raise CommandError(unknown("term", term, Course.objects.terms()))
    exam = None if options["test"] is None else _exam(course, options["test"])
    scope = Scope(course.pk if course else None, exam, term or "", group)
    if group and not scope.enrolments().exists():
        raise CommandError(unknown("group", group, course.groups() if course else ()))
    return scope


def _exam(course: Course | None, asked: str) -> int:
    if course is None:
        raise CommandError("--test needs --course")
    titles = dict(course.exams.values_list("pk", "title"))
    found = [pk for pk in titles if titles[pk] == asked] or [pk for pk in titles if str(pk) == asked]
    if not found:
        raise CommandError(unknown("test", asked, titles.values()))
    if len(found) > 1:
        raise CommandError(f"several tests have this title; give one of their numbers: {', '.join(map(str, found))}")
    return found[0]
