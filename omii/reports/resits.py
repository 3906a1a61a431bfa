"""How a resit or a raise stands in for the test that it replaces."""

from django.utils.formats import localize
from django.utils.translation import gettext as _

from omii.exams.models import Exam, Replacing
from omii.reports.columns import HELD, UNMARKED, Cell


def replaced(earlier: Cell, later: Cell, resit: Exam) -> Cell:
    """The test's cell after one more resit. Missing a resit, or not being set it, changes nothing."""
    if later.state in (UNMARKED.state, HELD.state):
        return later if earlier.grade is None else earlier._replace(provisional=True)
    if later.grade is None:
        return earlier
    values = {"title": resit.title, "new": later.grade, "old": earlier.grade}
    if earlier.grade is None:
        is_open = earlier.state in (UNMARKED.state, HELD.state)
        return later._replace(note=_("From “%(title)s”.") % values, provisional=is_open)
    if resit.replacing == Replacing.BETTER and not _is_better(later, earlier):
        return earlier._replace(note=_("“%(title)s” gave %(new)s; the better grade counts.") % _written(values))
    note = _("From “%(title)s”, in place of %(old)s.") % _written(values)
    return later._replace(note=note, provisional=earlier.provisional)


def _is_better(later: Cell, earlier: Cell) -> bool:
    """Whether the later cell has the larger share of its points. The two tests may offer different totals."""
    return bool(later.sitting and earlier.sitting and later.sitting.share > earlier.sitting.share)


def _written(values: dict[str, object]) -> dict[str, object]:
    return {name: localize(value) for name, value in values.items()}
