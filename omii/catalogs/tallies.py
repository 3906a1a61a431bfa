"""Pass rates, by course, session and group."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Count, QuerySet
from django.utils.translation import gettext as _

from omii.catalogs.models import Catalog, Entry
from omii.catalogs.recorded import on_record
from omii.catalogs.verdicts import Verdict
from omii.courses.models import Course
from omii.site.alphabet import sort_key


@dataclass
class PassTally:
    listed: int = 0
    graded: int = 0
    passed: int = 0
    absent: int = 0

    def add(self, verdict: Verdict, count: int = 1) -> None:
        self.listed += count
        self.graded += count * (verdict.grade is not None)
        self.passed += count * verdict.passed
        self.absent += count * verdict.absent

    @property
    def rate(self) -> float:
        """The passes as a percentage of all who are listed."""
        return 100 * self.passed / self.listed if self.listed else 0

    @property
    def rate_of_graded(self) -> float | None:
        return 100 * self.passed / self.graded if self.graded else None

    def __str__(self) -> str:
        counts = [(_("Listed"), self.listed), (_("Graded students"), self.graded), (_("Passes"), self.passed)]
        counts += [(_("Fails"), self.graded - self.passed), (_("Absentees"), self.absent)]
        if rest := self.listed - self.graded - self.absent:
            counts.append((_("With no grade"), rest))
        return " · ".join(f"{label}: {count}" for label, count in counts)


class Rates(NamedTuple):
    catalog: Catalog | None
    """The catalog, or None for the whole course, where each student counts once, by their recorded grade."""
    total: PassTally
    groups: list[tuple[str, PassTally]]


def pass_rates(courses: Sequence[Course]) -> list[tuple[Course, list[Rates]]]:
    """For each course the rates of its catalogs, and after several catalogs those of the whole course."""
    catalogs = Catalog.objects.filter(course__in=courses).annotate(amendment_count=Count("amendments")).order_by("pk")
    totals = defaultdict[tuple[int, int | None], PassTally](PassTally)
    groups = defaultdict[tuple[int, int | None], dict[str, PassTally]](lambda: defaultdict(PassTally))
    entries = Entry.objects.filter(catalog__course__in=courses).order_by()
    counted = entries.values_list("catalog__course", "catalog", "group", "code", "superseded").annotate(n=Count("pk"))
    for course, catalog, group, code, superseded, count in counted:
        for key in [(course, catalog)] if superseded else [(course, catalog), (course, None)]:
            totals[key].add(Verdict.of_code(code), count)
            groups[key][group].add(Verdict.of_code(code), count)
    for entry in _outranked(entries):
        key = entry.catalog.course_id, None
        totals[key].add(entry.verdict, -1)
        groups[key][entry.group].add(entry.verdict, -1)

    def rates(course: Course, catalog: Catalog | None) -> Rates:
        key = course.pk, catalog.pk if catalog else None
        listed = [(group, tally) for group, tally in groups[key].items() if tally.listed]
        return Rates(catalog, totals[key], sorted(listed, key=lambda pair: sort_key(pair[0])))

    def all_of(course: Course) -> list[Rates]:
        own = [rates(course, catalog) for catalog in catalogs if catalog.course_id == course.pk]
        return [*own, rates(course, None)] if len(own) > 1 else own

    return [(course, all_of(course)) for course in courses]


def _outranked(entries: QuerySet[Entry]) -> list[Entry]:
    """The lines that do not count because a merge gave their student a better one in the same course."""
    standing = entries.filter(superseded=False, holder__isnull=False)
    doubled = standing.values("catalog__course", "holder__student").annotate(lines=Count("pk")).filter(lines__gt=1)
    theirs = standing.filter(holder__student__in=[each["holder__student"] for each in doubled])
    counting = set(on_record(theirs).values())
    return [entry for entry in theirs.select_related("catalog") if entry not in counting]
