"""Writes the file that an `Export` describes. The page, the worker and the commands all come through here."""

from collections.abc import Callable, Iterator
from dataclasses import asdict
from datetime import datetime
from typing import IO

from django.utils import timezone, translation
from django.utils.text import slugify

from omii.accounts.models import User
from omii.courses.models import Course
from omii.exams.models import Answer, Exam
from omii.reports.answers import answers_table
from omii.reports.gradebook import Book, GradebookRow
from omii.reports.gradelist import write_pdf
from omii.reports.models import Content, Export, Format
from omii.reports.moodle.grades import KEYS, moodle_table
from omii.reports.moodle.quiz import Order, write_quiz
from omii.reports.scope import Scope
from omii.reports.tables import course_table, exam_table, site_table, weights_table
from omii.site.spreadsheets import write_csv, write_xlsx

# Up to these sizes a file takes about a second, and is written while the browser waits.
SMALL_GRADES = 10_000
SMALL_COURSES = 20
SMALL_PDF_STUDENTS = 300
SMALL_ANSWERS = 2000
SMALL_QUESTIONS = 40

Progress = Callable[[float], None]
"""A function that is told the share of the work that is done, from 0 to 1."""


def of_grades(scope: Scope, content: str, file_format: str, *, by: User | None, at: datetime) -> Export:
    """An export of grades in the active language, not saved yet."""
    selection, lang = asdict(scope), translation.get_language()
    return Export(
        by=by, at=at, content=content, format=file_format, lang=lang, selection=selection, subject=scope.in_words()
    )


def of_questions(order: Order, lang: str, *, by: User, at: datetime) -> Export:
    selection, subject = asdict(order), order.in_words()
    return Export(
        by=by, at=at, content=Content.MOODLE, format=Format.XML, lang=lang, selection=selection, subject=subject
    )


def may_have(export: Export, user: User) -> bool:
    """Whether it is the user's own export, and one that they could still ask for."""
    if export.by_id != user.pk or not user.can_teach:
        return False
    if export.content == Content.MOODLE:
        return True
    scope = Scope(**export.selection)
    if scope.course is None:
        return user.is_admin
    courses = Course.objects.taught_by(user) if scope.exam else Course.objects.managed_by(user)
    return courses.filter(pk=scope.course).exists()


def file_name(export: Export) -> str:
    with translation.override(export.lang):
        what = translation.gettext("Answers") if export.content == Content.ANSWERS else export.get_content_display()
    stem = slugify(f"{what} {export.subject}".replace(".", "-"))[:80].strip("-")
    return f"{stem}-{timezone.localtime(export.at):%Y-%m-%d}.{export.format.partition('_')[0]}"


def is_small(export: Export) -> bool:
    if export.content == Content.MOODLE:
        order = Order(**export.selection)
        return len(order.versions) * order.variants <= SMALL_QUESTIONS
    scope = Scope(**export.selection)
    courses, students = scope.courses().count(), scope.enrolments().count()
    if courses > SMALL_COURSES or (export.format == Format.PDF and students > SMALL_PDF_STUDENTS):
        return False
    if export.content == Content.ANSWERS:
        return not Answer.objects.filter(question__attempt__in=scope.attempts())[SMALL_ANSWERS:].exists()
    tests = 1 if scope.exam else Exam.objects.filter(course__in=scope.courses()).count() / max(courses, 1)
    # The site's table repeats the student on the line of each test.
    return students * tests * (1 if scope.course else 5) <= SMALL_GRADES


def write(export: Export, out: IO[bytes], progress: Progress = lambda share: None) -> None:
    with translation.override(export.lang):
        if export.content == Content.MOODLE:
            order = Order(**export.selection)
            write_quiz(order.problems(), order.variants, order.seed, out, progress, tex=order.tex)
        else:
            _write_grades(export, out, progress)


def _write_grades(export: Export, out: IO[bytes], progress: Progress) -> None:
    scope = Scope(**export.selection)
    books, total, done = scope.books(timezone.now()), max(scope.enrolments().count(), 1), 0

    def rows(book: Book) -> Iterator[GradebookRow]:
        nonlocal done
        for row in book.all_rows(scope.group):
            yield row
            progress((done := done + 1) / total)

    if export.format == Format.PDF:
        write_pdf(books, rows, out)
        return
    if export.content == Content.ANSWERS:
        tables = [answers_table(books, rows)]
    elif export.format in KEYS:
        tables = [moodle_table(books[0], rows, export.format)]
    elif scope.exam:
        tables = [exam_table(books[0], rows)]
    else:
        tables = [course_table(books[0], rows) if scope.course else site_table(books, rows), weights_table(books)]
    if export.format == Format.XLSX:
        write_xlsx(tables, out)
    else:
        write_csv(tables[0], out, "ro" if export.format == Format.CSV_RO else "en")
