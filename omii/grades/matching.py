"""Finding the student whom a row of a grade file is about. A doubt is never settled by a guess."""

from collections import defaultdict
from collections.abc import Hashable, Iterable

from django.utils.translation import gettext as _

from omii.accounts.names import name_key, words
from omii.courses.rosters.reading import number_key
from omii.grades.grade_files import FileRow
from omii.reports.columns import Student
from omii.site.refusals import RefusedError


def _name(text: str) -> frozenset[str]:
    """The words of a name, without initials and without a running number before it."""
    return frozenset(word for word in name_key(text, "") if len(word) > 1 and not word.isdigit()) or frozenset([text])


class StudentFinder:
    def __init__(self, students: Iterable[Student]) -> None:
        self._known: dict[tuple[str, Hashable], list[Student]] = defaultdict(list)
        for student in students:
            self._known["name", _name(f"{student.last_name} {student.first_name}")].append(student)
            if student.number:
                self._known["number", number_key(student.number)].append(student)
            if student.email:
                self._known["email", student.email.lower()].append(student)

    def find(self, row: FileRow) -> Student | None:
        """The row's student, or None if they are not in the course. Raises RefusedError where it is in doubt."""
        by_number = self._known.get(("number", number_key(row.number)), [])
        by_email = self._known.get(("email", row.email), [])
        by_name = self._known.get(("name", _name(row.name)), []) if row.name else []
        if by_number or by_email:
            found = [each for each in by_number if each in by_email] if by_number and by_email else by_number + by_email
            found = [each for each in found if each in by_name] or ([] if by_name else _alike(row, found))
            if not found:
                raise RefusedError(
                    _("in “%(who)s”, the name, number and address are not one student's.") % {"who": row.who}
                )
        else:
            # Somebody of that name who has another number or address may be a namesake.
            found = [each for each in by_name if not (row.number and each.number) and not (row.email and each.email)]
        if len(found) > 1:
            # Namesakes have the father's initial in their names.
            spelling = sorted(words(row.name))
            found = [each for each in found if sorted(words(each.name)) == spelling] or found
        if len(found) > 1 and row.group:
            found = [each for each in found if each.group.casefold() == row.group.casefold()] or found
        if len(found) > 1:
            cause = _("“%(who)s” fits several students. Add a column with the student number or the e-mail.")
            raise RefusedError(cause % {"who": row.who})
        return found[0] if found else None


def _alike(row: FileRow, students: list[Student]) -> list[Student]:
    """The students whose name the row does not contradict. It may lack a given name, or have a new last name."""
    return [each for each in students if not row.name or _name(row.name) & _name(each.name)]
