"""What a catalog says of one student: a grade, an absence, or no grade."""

from decimal import Decimal
from typing import NamedTuple

from django.utils import formats
from django.utils.translation import get_language, pgettext
from django.utils.translation import gettext as _

from omii.catalogs.words import in_words
from omii.reports.gradebook import GradebookRow


class Verdict(NamedTuple):
    grade: Decimal | None = None
    passed: bool = False
    absent: bool = False

    @classmethod
    def of_row(cls, row: GradebookRow) -> "Verdict":
        outcome = row.outcome
        if outcome.grade is not None:
            return cls(outcome.grade, outcome.passed)
        missed_a_required = any(obstacle.code == "absent" for obstacle in outcome.obstacles)
        return cls(absent=missed_a_required or (bool(row.missed) and not row.provisional))

    @classmethod
    def of_code(cls, code: str) -> "Verdict":
        grade, _space, result = code.rpartition(" ")
        return cls(Decimal(grade) if grade else None, result == "passed", result == "absent")

    @property
    def code(self) -> str:
        """The verdict as it is stored, which is the same in every language."""
        if self.grade is None:
            return "absent" if self.absent else "none"
        return f"{self.grade:.2f} {'passed' if self.passed else 'failed'}"

    @property
    def figures(self) -> str:
        if self.grade is None:
            return _("abs.") if self.absent else "–"
        return formats.number_format(self.grade, 2 if self.grade % 1 else 0)

    @property
    def words(self) -> str:
        if self.grade is None:
            return _("absent") if self.absent else pgettext("catalog", "no grade")
        return in_words(self.grade, "ro" if get_language() == "ro" else "en")

    @property
    def result(self) -> str:
        if self.grade is None:
            return _("Absent") if self.absent else pgettext("catalog", "Not concluded")
        return _("Passed") if self.passed else _("Failed")

    def __str__(self) -> str:
        return self.words if self.grade is None else f"{self.figures} ({self.words})"


ABSENT = Verdict(absent=True)
