"""What a session's catalog would say, and closing it."""

import hashlib
import json
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from django.conf import settings
from django.db import models, transaction
from django.db.models import Max
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from omii.accounts.models import User
from omii.catalogs.models import MOST_CATALOGS, Catalog, Entry, Holder
from omii.catalogs.recorded import recorded_in
from omii.catalogs.verdicts import ABSENT, Verdict
from omii.courses.groups import split_groups
from omii.courses.models import Course
from omii.exams.jobs import REGRADE, finish_voiding
from omii.exams.models import Attempt
from omii.grades.models import Change
from omii.jobs.models import Job
from omii.marking.jobs import APPLY_RUBRIC
from omii.reports.columns import Student
from omii.reports.gradebook import Book
from omii.site.alphabet import sort_key
from omii.site.refusals import RefusedError


class Listing(models.TextChoices):
    USUAL = "usual", gettext_lazy("New results, and those who had not passed")
    NEW = "new", gettext_lazy("New results only")
    ALL = "all", gettext_lazy("Everybody")


class DraftLine(NamedTuple):
    """One line of a catalog that is not closed yet."""

    student: Student
    verdict: Verdict
    in_gradebook: Verdict
    provisional: bool
    earlier: Entry | None

    @property
    def lowers(self) -> bool:
        """Whether it would replace a recorded pass with something worse."""
        old, new = self.earlier.verdict if self.earlier else Verdict(), self.verdict
        return old.passed and not (new.passed and (new.grade or 0) >= (old.grade or 0))


@dataclass(frozen=True)
class CatalogDraft:
    course: Course
    listing: str
    group: str
    lines: list[DraftLine]

    @property
    def digest(self) -> str:
        """A digest of all that the preview shows. It also changes once these students are in another catalog."""
        lines = [
            [line.student, line.verdict.code, line.provisional, line.earlier and (line.earlier.pk, line.earlier.code)]
            for line in self.lines
        ]
        heading = [self.course.code, self.course.name, self.course.term, self.course.scale]
        return hashlib.sha256(json.dumps([heading, lines]).encode()).hexdigest()


def draft_of(course: Course, listing: str = Listing.USUAL, group: str = "", *, at: datetime) -> CatalogDraft:
    """The lines of a catalog closed at this moment. Whatever waits for the machine's marking is marked first."""
    finish_voiding(course.exams.all())
    rows = list(Book(course, at=at).all_rows(group))
    recorded, worked, lines = recorded_in(course), _last_work(course), []
    for row in rows:
        earlier, verdict = recorded.get(row.student.pk), Verdict.of_row(row)
        proposed = verdict
        if earlier and not earlier.differs_from(verdict):
            if listing == Listing.NEW or (earlier.verdict.passed and listing != Listing.ALL):
                continue
            last = worked.get(row.student.pk)
            if earlier.verdict.passed:
                # It may have been amended, and the gradebook has nothing newer.
                proposed = earlier.verdict
            elif verdict.grade is not None and not (last and last > earlier.catalog.closed_at):
                proposed = ABSENT
        # A student of "1231, Laborator A" is on the page of 1231, with the rest of that group.
        student = row.student._replace(group=group or next(iter(split_groups(row.student.group)), ""))
        lines.append(DraftLine(student, proposed, verdict, row.provisional, earlier))
    lines.sort(key=lambda line: _place(line.student))
    return CatalogDraft(course, listing, group, lines)


def _place(student: Student) -> tuple[object, ...]:
    return sort_key(student.group), student.group, sort_key(student.last_name), sort_key(student.first_name)


def _last_work(course: Course) -> dict[int, datetime]:
    """When each student last handed in a test, or had a grade typed."""
    attempts = Attempt.objects.submitted().filter(exam__course=course).order_by()
    found = dict(attempts.values_list("student").annotate(last=Max("submitted_at")))
    for student, last in Change.objects.filter(course=course).order_by().values_list("student").annotate(Max("at")):
        found[student] = max(last, found.get(student, last))
    return found


def locked(course: Course) -> Course:
    """The course as it is now, locked until the transaction ends. Raises RefusedError if it is archived."""
    found = course.locked()
    if found.archived:
        raise RefusedError(_("The course is archived, so its catalogs cannot change. An admin can bring it back."))
    return found


@transaction.atomic
def close_session(
    catalog: Catalog,
    *,
    previewed: str,
    listing: str = Listing.USUAL,
    group: str = "",
    left_out: Collection[int] = (),
    despite_provisional: bool = False,
    by: User,
    at: datetime,
) -> Catalog:
    """Save a new catalog with the lines of the draft whose digest is `previewed`, or raise RefusedError."""
    course = locked(catalog.course)
    if not course.teachers.contains(by):
        raise RefusedError(_("Only the course's teachers can close a session."))
    if _is_being_regraded(course):
        raise RefusedError(_("A test's grades are being updated. Close the session once that has finished."))
    if held := course.exams.filter(held=True).first():
        text = _("The results of “%(title)s” are held after an outage. Decide about that on its Results tab first.")
        raise RefusedError(text % {"title": held.title})
    draft = draft_of(course, listing, group, at=at)
    if draft.digest != previewed:
        raise RefusedError(_("The list changed while the page was open, so nothing was closed. Check it again."))
    lines = [line for line in draft.lines if line.student.pk not in left_out]
    if not lines:
        raise RefusedError(_("A catalog needs at least one student."))
    if not despite_provisional and any(line.provisional for line in lines):
        raise RefusedError(_("Some results may still change. Leave those students out, or tick that they stand."))
    if course.catalogs.count() >= MOST_CATALOGS:
        raise RefusedError(_("A course has at most %(most)s catalogs.") % {"most": MOST_CATALOGS})
    catalog.course_code, catalog.course_name = course.code, course.name
    catalog.institution, catalog.term, catalog.scale = settings.INSTITUTION, course.term, course.scale
    catalog.closed_by, catalog.closed_by_name, catalog.closed_at = by, str(by), at
    catalog.save()
    _write_lines(catalog, lines)
    return catalog


def _is_being_regraded(course: Course) -> bool:
    """Whether a job is regrading one of the course's tests.

    Such a job changes grades a few at a time, so a catalog would freeze a mixture.
    """
    jobs = Job.objects.unfinished().filter(kind__in=[REGRADE.name, APPLY_RUBRIC.name])
    return course.exams.filter(pk__in=[job.arguments["exam_id"] for job in jobs]).exists()


def _write_lines(catalog: Catalog, lines: list[DraftLine]) -> None:
    students = [line.student for line in lines]
    earlier = Entry.objects.filter(catalog__course=catalog.course, holder__student__in=[each.pk for each in students])
    earlier.update(superseded=True)
    sizes, entries = Counter[str](), []
    for line in lines:
        sizes[group := line.student.group] += 1
        codes = {"code": line.verdict.code, "in_gradebook": line.in_gradebook.code}
        entries.append(Entry(catalog=catalog, group=group, position=sizes[group], **codes))
    Entry.objects.bulk_create(entries, batch_size=1000)
    holders = [
        Holder(entry=entry, student_id=each.pk, name=each.name, number=each.number)
        for entry, each in zip(entries, students, strict=True)
    ]
    Holder.objects.bulk_create(holders, batch_size=1000)
