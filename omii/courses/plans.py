"""What importing a class list would do, and what the teacher must say first."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.courses.groups import split_groups
from omii.courses.models import Enrolment
from omii.courses.rosters.reading import RosterRow, at_row

SAME, NEW, SKIP = "same", "new", "skip"


@dataclass(frozen=True)
class Choices:
    """What the teacher has chosen in the preview of a class list."""

    answers: Mapping[str, str] = field(default_factory=dict)
    """The teacher's answer for each doubtful row, by its place. SAME will do where only one account is offered."""
    replace_addresses: bool = False


@dataclass
class Doubt:
    """A row whose student cannot be told for sure, so that the teacher is asked."""

    row: RosterRow
    cause: str
    accounts: dict[str, str]
    """A description of each student whom the row may mean, under their `account_option`."""
    answer: str = ""

    def __str__(self) -> str:
        return at_row(self.row.place, f"{self.row}: {self.cause}")

    @property
    def details(self) -> str:
        return ", ".join(filter(None, [self.row.group, self.row.student_id, self.row.email]))

    @property
    def options(self) -> list[tuple[str, str]]:
        same = [(key, _("The same student as %(name)s") % {"name": name}) for key, name in self.accounts.items()]
        return [*same, (NEW, _("Another student: make a new account")), (SKIP, _("Leave this row out"))]


def account_option(user: User) -> str:
    """The answer that picks this account. It starts with @, since somebody's user name may be "new"."""
    return f"@{user.username}"


@dataclass
class PlannedRow:
    """A row that will be imported, with the account and the enrolment that its student already has."""

    row: RosterRow
    user: User | None = None
    enrolment: Enrolment | None = None
    initial: str = ""
    changes: dict[str, str] = field(default_factory=dict)
    """The new values of the account's fields."""

    @property
    def outcome(self) -> str:
        """What importing does to the student: `new`, `added` (with an account that exists), `moved` or `unchanged`."""
        if self.enrolment is None:
            return "added" if self.user else "new"
        # A list that names only some of a student's groups takes them out of none.
        return "unchanged" if set(split_groups(self.row.group)) <= set(split_groups(self.enrolment.group)) else "moved"

    @property
    def replaced(self) -> list[tuple[str, str]]:
        """The old and the new text of each detail that changes."""
        if self.user is None:
            return []
        user, changes = self.user, self.changes
        pairs = [(getattr(user, name), changes[name]) for name in ("email", "student_id") if name in changes]
        if changes.keys() & {"last_name", "first_name"}:
            new = f"{changes.get('last_name', user.last_name)} {changes.get('first_name', user.first_name)}"
            pairs.insert(0, (f"{user.last_name} {user.first_name}", new))
        if self.enrolment and self.outcome == "moved":
            pairs.append((self.enrolment.group, self.row.group))
        return [(old, new) for old, new in pairs if old]


@dataclass
class RosterPlan:
    faults: list[str]
    """The problems that no answer can settle, so that the list itself must be mended."""
    notes: list[str]
    entries: list[PlannedRow] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    missing: list[Enrolment] = field(default_factory=list)
    """The course's students whom the list does not name. They stay in the course."""
    other_addresses: int = 0
    """The number of accounts in the teacher's care whose address differs from the list's."""

    @property
    def unanswered(self) -> list[Doubt]:
        return [doubt for doubt in self.doubts if not doubt.answer]

    @property
    def problems(self) -> list[str]:
        """The faults and the unanswered doubts. With any of them, nothing is imported."""
        return [*self.faults, *map(str, self.unanswered)]

    @property
    def counts(self) -> dict[str, int]:
        outcomes = [entry.outcome for entry in self.entries]
        return {outcome: outcomes.count(outcome) for outcome in ("new", "added", "moved", "unchanged")}

    @property
    def summary(self) -> str:
        message = _(
            "New accounts: %(new)s. Added with the account they had: %(added)s. "
            "Moved to another group: %(moved)s. In the course already: %(unchanged)s."
        )
        updated = sum(bool(entry.changes.keys() - {"father_initial"}) for entry in self.entries)
        details = _("Accounts with a changed name, address or number: %(count)s.") % {"count": updated}
        return f"{message % self.counts} {details}" if updated else message % self.counts
