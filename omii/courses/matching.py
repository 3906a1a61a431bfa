"""Which account each row of a class list means, so that nobody is added twice or taken for somebody else."""

from collections import Counter, defaultdict
from dataclasses import replace
from functools import cached_property

from django.utils.translation import gettext as _

from omii.accounts.models import User
from omii.accounts.names import bare_first_name, words
from omii.accounts.passwords import card_of
from omii.courses.care import own_accounts
from omii.courses.groups import split_groups
from omii.courses.likeness import better_name, index_keys, is_misspelt, key_of, looks_mended, one_holds_the_other
from omii.courses.models import MOST_STUDENTS, Course
from omii.courses.plans import NEW, SAME, Choices, Doubt, PlannedRow, RosterPlan, account_option
from omii.courses.rosters.reading import Roster, RosterRow, are_other_initials, at_row, number_key

_MOST_OFFERED = 8
_MOST_COMPARED = 40


def plan_import(
    course: Course, roster: Roster, *, by: User | None = None, choices: Choices | None = None
) -> RosterPlan:
    """Work out what importing a class list would do, and change nothing. `by` is None for the command line."""
    return _Matching(course, roster, by, choices or Choices()).plan()


class _Matching:
    """Rows are matched by address and number, then by name, and the teacher's answers settle what is left."""

    def __init__(self, course: Course, roster: Roster, by: User | None, choices: Choices) -> None:
        self.course, self.roster, self.choices = course, roster, choices
        self.result = RosterPlan(list(roster.problems), list(roster.notes))
        self.members = {e.student_id: e for e in course.enrolments.select_related("student")}
        self.own = own_accounts(by)
        self.holders = _holders(roster.rows)
        self.claimed: dict[int, RosterRow] = {}
        self.entries: dict[RosterRow, PlannedRow] = {}
        self.listed_groups = {name for row in roster.rows for name in split_groups(row.group)}

    def plan(self) -> RosterPlan:
        plan, rows = self.result, self.roster.rows
        if self.course.archived:
            plan.faults.append(_("The course is archived, so its class list cannot change."))
        clashing = [row for row in rows if any(self.holders[row]) and not self._by_keys(row)]
        alike = self._by_name([row for row in rows if not any(self.holders[row])])
        for row in clashing:
            self._ask_about_keys(row)
        for row, users in alike.items():
            self._ask_about_name(row, users)
        order = {row: n for n, row in enumerate(rows)}
        plan.entries = [self.entries[row] for row in rows if row in self.entries]
        plan.doubts.sort(key=lambda doubt: order[doubt.row])
        asked = {option for doubt in plan.unanswered for option in doubt.accounts}
        unclaimed = (enrolment for pk, enrolment in self.members.items() if pk not in self.claimed)
        plan.missing = [enrolment for enrolment in unclaimed if account_option(enrolment.student) not in asked]
        if len(self.members) + sum(entry.enrolment is None for entry in plan.entries) > MOST_STUDENTS:
            plan.faults.append(_("A course holds at most %(limit)s students.") % {"limit": MOST_STUDENTS})
        return plan

    def _by_keys(self, row: RosterRow) -> bool:
        """Match a row to the account with its address or number if the rest agrees, and return whether that is done."""
        by_email, by_number = self.holders[row]
        user = by_email or max(by_number, key=lambda user: one_holds_the_other(row.name_key, key_of(user)))
        is_alike = one_holds_the_other(row.name_key, key_of(user))
        if user.can_teach and (by_email or is_alike):
            self._note(row, _("%(name)s has a teacher's or an admin's account and was left out."))
            return True
        if by_email and by_number:
            is_sure = by_email in by_number and bool(row.name_key & key_of(user))
        elif by_email:
            # People marry, but brothers share a last name and at times an address.
            has_first_name = bool(set(words(row.first_name)) & set(words(bare_first_name(user.first_name))))
            is_near = has_first_name or is_misspelt(row.name_key, key_of(user))
            is_sure = is_alike or (is_near and not (row.student_id and user.student_id))
        else:
            is_sure = is_alike
        if is_sure:
            self._take(row, user)
        return is_sure

    def _ask_about_keys(self, row: RosterRow) -> None:
        by_email, by_number = self.holders[row]
        if by_email and by_number and by_email not in by_number:
            cause = _("the e-mail and the student number belong to two different accounts.")
        else:
            cause = _("%(key)s belongs to an account with another name.")
            cause %= {"key": row.email if by_email else row.student_id}
        # Offering a stranger's account would tell anybody whose a number is.
        users = [u for u in (by_email, *by_number) if u and (u.pk in self.own or u.pk in self.members)]
        named = [u for u in self._names.get(row.name_key, ()) if u not in users and self._shares_a_group(row, u)]
        free = [u for u in dict.fromkeys([*users, *named]) if not u.can_teach and u.pk not in self.claimed]
        # An earlier "new" made an account without the taken address or number. A second one must not make another.
        made = [user for user in free if user in named and not _clashes(row, user)]
        self._ask(row, cause, free[:_MOST_OFFERED], made[0] if made else None)

    def _by_name(self, rows: list[RosterRow]) -> dict[RosterRow, list[User]]:
        """Match rows by name alone, which is trusted only among the course's present and former students.

        Returns the rows that are left, each with the students whom it resembles.
        """
        former = self.course.former_students.exclude(pk__in=self.course.enrolments.order_by().values("student"))
        index = defaultdict(list)
        for user in (*(enrolment.student for enrolment in self.members.values()), *former) if rows else ():
            if user.pk not in self.claimed and not user.can_teach:
                for key in set(index_keys(key_of(user))):
                    index[key].append(user)
        alike = {}
        for row in rows:
            found = {user.pk: user for key in index_keys(row.name_key) for user in index.get(key, ())[:_MOST_COMPARED]}
            alike[row] = [user for user in found.values() if self._resembles(row, user)]
        self._take_the_only_fits(alike, moving=set())
        # A name under another group may be a namesake's. It is a move only if the list covers the student's old group.
        named = {user.pk for users in alike.values() for user in users} | set(self.claimed)
        left_out = {enrolment.group for pk, enrolment in self.members.items() if pk not in named}
        moving = {
            pk
            for pk, enrolment in self.members.items()
            if enrolment.group not in left_out or self.listed_groups & set(split_groups(enrolment.group))
        }
        self._take_the_only_fits(alike, moving)
        return {row: [user for user in users if user.pk not in self.claimed] for row, users in alike.items()}

    def _take_the_only_fits(self, alike: dict[RosterRow, list[User]], moving: set[int]) -> None:
        """Match each row that fits one student, whom no other row fits, and take it out of `alike`."""
        fits = {}
        for row, users in alike.items():
            same = [u for u in users if key_of(u) == row.name_key and u.pk not in self.claimed and not _clashes(row, u)]
            near = [user for user in same if user.pk in moving or self._shares_a_group(row, user)]
            present = [user for user in near if user.pk in self.members]
            # A former student has no group to compare, so is matched only if nobody of that name is in the course.
            near = present if any(user.pk in self.members for user in same) else near
            initial = self._initial(row)
            fits[row] = [user for user in near if initial and user.father_initial] or near
        wanted = Counter(users[0].pk for users in fits.values() if len(users) == 1)
        for row, users in fits.items():
            if len(users) == 1 and wanted[users[0].pk] == 1:
                self._take(row, users[0])
                del alike[row]

    def _resembles(self, row: RosterRow, user: User) -> bool:
        name = key_of(user)
        if not (one_holds_the_other(row.name_key, name) or is_misspelt(row.name_key, name)):
            return False
        if are_other_initials(self._initial(row), user.father_initial):
            return False
        clashes, is_close = _clashes(row, user), one_holds_the_other(row.name_key, name)
        if not is_close:
            return not clashes and self._shares_a_group(row, user)
        if (name == row.name_key and not clashes) or (row.email and looks_mended(user.email.lower(), row.email)):
            return True
        # With another address and another number too, it is a namesake.
        return clashes < 2 and (self._shares_a_group(row, user) or self._is_left_behind(user))

    def _shares_a_group(self, row: RosterRow, user: User) -> bool:
        """Whether the row and the student have a group in common, or either has none."""
        own = self.members[user.pk].group if user.pk in self.members else ""
        return not (own and row.group) or not set(split_groups(own)).isdisjoint(split_groups(row.group))

    def _is_left_behind(self, user: User) -> bool:
        """Whether the list has this student's group, and so should have had them."""
        return not self.listed_groups.isdisjoint(split_groups(self.members[user.pk].group))

    def _ask_about_name(self, row: RosterRow, users: list[User]) -> None:
        if users:
            cause = _("the course already has a student called %(name)s, who may or may not be this one.")
            self._ask(row, cause % {"name": users[0]}, users[:_MOST_OFFERED])
        elif not row.student_id and row.name_key in self._teachers:
            self._ask(row, _("a teacher of the course has this name."), [])
        else:
            if row.name_key in self._names:
                self._note(row, _("the course has another %(name)s. This one is added too."))
            self._add(row)

    @cached_property
    def _teachers(self) -> set[frozenset[str]]:
        return {key_of(teacher) for teacher in self.course.teachers.all()}

    @cached_property
    def _names(self) -> dict[frozenset[str], list[User]]:
        names: dict[frozenset[str], list[User]] = {}
        for enrolment in self.members.values():
            names.setdefault(key_of(enrolment.student), []).append(enrolment.student)
        return names

    def _ask(self, row: RosterRow, cause: str, users: list[User], if_new: User | None = None) -> None:
        accounts = {account_option(user): user for user in users}
        doubt = Doubt(row, cause, {option: self._described(user) for option, user in accounts.items()})
        self.result.doubts.append(doubt)
        answer = self.choices.answers.get(row.place, "")
        answer = next(iter(accounts)) if answer == SAME and len(accounts) == 1 else answer
        if answer in accounts and accounts[answer].pk in self.claimed:
            doubt.cause += " " + _("Another row was given that student. Choose again.")
        elif answer in dict(doubt.options):
            doubt.answer = answer
            if answer in accounts:
                self._take(row, accounts[answer], is_answer=True)
            elif answer == NEW and if_new:
                self._take(row, if_new)
            elif answer == NEW:
                self._add(row)

    def _described(self, user: User) -> str:
        place = self.members[user.pk].group if user.pk in self.members else _("not in the course now")
        facts = ", ".join(filter(None, [place, user.student_id, user.email, user.username]))
        return f"{user.last_name} {user.first_name} ({facts})"

    def _add(self, row: RosterRow) -> None:
        free = self._without_taken_keys(row, None)
        self.entries[row] = PlannedRow(free, initial=self._initial(row))

    def _take(self, row: RosterRow, user: User, *, is_answer: bool = False) -> None:
        if (earlier := self.claimed.setdefault(user.pk, row)) != row:
            message = _("Rows %(one)s and %(other)s are one student, %(name)s, added once.")
            self.result.notes.append(message % {"one": earlier.place, "other": row.place, "name": row})
            return
        self.entries[row] = entry = PlannedRow(row, user, self.members.get(user.pk), self._initial(row))
        changes = _changes(self._without_taken_keys(row, user), user, entry.initial)
        if user.pk not in self.own:
            if changes.keys() - {"father_initial"}:
                self._note(row, _("the account of %(name)s is not in your care, so its details stay as they are."))
            return
        if "email" in changes and user.email:
            self.result.other_addresses += not is_answer
            if not (is_answer or self.choices.replace_addresses):
                del changes["email"]
                self._note(row, _("%(name)s has an account with another e-mail address, which stays."))
            elif card_of(user):
                self._note(row, _("with the new address, the sign-in card of %(name)s no longer works."))
        entry.changes = changes

    def _without_taken_keys(self, row: RosterRow, user: User | None) -> RosterRow:
        by_email, by_number = self.holders[row]
        taken = {"email": by_email not in (None, user), "student_id": bool(by_number) and user not in by_number}
        if not any(taken.values()):
            return row
        self._note(row, _("%(name)s does not get the address or number that another account has."))
        return replace(row, **{name: "" for name, is_taken in taken.items() if is_taken})

    def _initial(self, row: RosterRow) -> str:
        return self.roster.initials.get(row.place, "")

    def _note(self, row: RosterRow, message: str) -> None:
        self.result.notes.append(at_row(row.place, message % {"name": row}))


def _holders(rows: list[RosterRow]) -> dict[RosterRow, tuple[User | None, list[User]]]:
    """For each row, the account that has its address and those that have its number."""
    emails: dict[str, int] = {}
    numbers = defaultdict(list)
    for pk, username, email, number in User.objects.order_by("pk").values_list("pk", "username", "email", "student_id"):
        emails |= {name: pk for name in (username, email.lower()) if "@" in name}
        if number:
            numbers[number_key(number)].append(pk)
    found = [(row, emails.get(row.email, 0), numbers.get(number_key(row.student_id), [])) for row in rows]
    users = User.objects.in_bulk({pk for __, one, many in found for pk in (one, *many) if pk})

    def counts(row: RosterRow, user: User) -> bool:
        # The demo's numbers are made up, and must not stand in the way of a real list.
        return not user.is_sample or one_holds_the_other(row.name_key, key_of(user))

    return {row: (users.get(one), [users[pk] for pk in many if counts(row, users[pk])]) for row, one, many in found}


def _clashes(row: RosterRow, user: User) -> int:
    """Count the details, of address and number, in which a row contradicts an account.

    The row found no account by either, so a detail that both have is a different one.
    """
    return bool(row.email and user.email) + bool(row.student_id and user.student_id)


def _changes(row: RosterRow, user: User, initial: str) -> dict[str, str]:
    last_name, first_name = better_name(user, row)
    if initial and are_other_initials(initial, user.father_initial):
        first_name = bare_first_name(first_name)  # A namesake's name holds the old initial.
    listed = {"last_name": last_name, "first_name": first_name, "father_initial": initial}
    if row.email != user.email.lower():
        listed["email"] = row.email
    if number_key(row.student_id) != number_key(user.student_id) or len(row.student_id) > len(user.student_id):
        listed["student_id"] = row.student_id
    return {name: value for name, value in listed.items() if value and value != getattr(user, name)}
