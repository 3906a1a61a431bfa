"""Finding the header of a class list, and what each column holds."""

import re
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from omii.accounts.names import words
from omii.courses.rosters.cells import cleaned

# A heading is matched without its case, diacritics, spaces and punctuation.
# Where two columns fit one field, the one with the earlier pattern wins.
_HEADINGS = [
    (field, re.compile(pattern))
    for field, pattern in (
        ("last_name", "numedefamilie|numefamilie|lastname|surname|familyname|last"),
        ("first_name", "prenume|firstname|givenname|forename|first"),
        ("last_then_first", "nume(defamilie)?(s?i)?(init[a-z]*?)?prenume(s?i|cu)?(init[a-z]*)?"),
        ("last_then_first", "(lastname|surname|familyname)(and)?(first|given)?name|nameandfirstname"),
        ("last_name", "nume(defamilie)?(s?i|cu)?init[a-z]*"),
        ("first_then_last", "prenume(s?i)?nume(defamilie)?|(first|given)?name(and)?(lastname|surname)"),
        ("first_then_last", "firstandlastname"),
        ("full_name", "numecomplet|numeintreg|fullname"),
        ("nume", "nume"),
        ("name", "name"),
        ("student", "student|studenti"),
        ("email", "(adresa(de)?)?e?mail(address|adress)?|(adresa(de)?)?(posta)?electronica"),
        ("email", "(adresa(de)?)?e?mail(institutional|universitar|universitate|facultate)"),
        ("email", "[a-z]*email[a-z]*[0-9]?"),
        ("student_id", "(nr|numar|cod)?(de)?(matricol|matricola|mat|matr|matric|inmatriculare|marca)"),
        ("student_id", "(matriculation|registration)(number|no|id)?"),
        ("student_id", "studentid|idstudent|codstudent|nrstudent|student(number|no|nr|code)"),
        ("student_id", "idnumber|(nr|numar|cod)(de)?(id|identificare|identificator|legitimatie|carnet)"),
        ("student_id", "id"),
        ("group", "(nr|numar|cod)?(grupa|grupe|grup|grupuri)(destudiu|destudii)?|groups?(name|number|no)?|group1"),
        ("group", "(an|anul|seria|serie)(si)?grupa|grupa(si)?subgrupa|grupa(de)?(laborator|seminar|proiect)|gr"),
        ("group", "formatia(destudiu)?|formatie(destudiu)?|subgrupa|class"),
    )
]
_ARTICLED = {"numele": "nume", "prenumele": "prenume", "numarul": "numar", "codul": "cod", "names": "name"}
_OWNERS = ("student", "studentului", "studentilor", "candidat", "candidatului", "cursant", "cursantului", "s")
_FULL_NAMES = ("last_then_first", "first_then_last", "full_name", "nume", "name", "student")
_TITLE_ROWS = 100
_ADDRESS = re.compile(r"[^\s@]{1,64}@[^\s@]+")


@dataclass(frozen=True)
class Header:
    row: int
    cells: list[str]
    columns: dict[str, int]
    """The position of each field: last_name and first_name, or full_name; and any of email, student_id and group."""
    twins: dict[str, list[int]]
    """For each field, the positions of further columns whose headings fit it equally well."""
    order: str = ""
    """The order of a full name: last_then_first, first_then_last, or empty where the heading does not say."""

    def values(self, cells: list[str]) -> dict[str, str]:
        return {field: cleaned(cell_at(cells, x), field) for field, x in self.columns.items()}

    def beside(self, cells: list[str], heading: str) -> str:
        """The row's cell in a column that is not imported, found by a pattern for the letters of its heading."""
        return next((cleaned(cell_at(cells, x), "") for x, own in self._others if re.fullmatch(heading, own)), "")

    @cached_property
    def _others(self) -> list[tuple[int, str]]:
        return [(x, "".join(words(cell))) for x, cell in enumerate(self.cells) if x not in self.columns.values()]

    def clashes_with(self, y: int, cells: list[str]) -> bool:
        """Whether the row heads another table, whose students would be lost or misread."""
        if y in (self.row - 1, self.row) or not re.search("n[ua]me", "".join(cells), re.I):
            return False
        other = _header(y, cells)
        if other is None or not (other.order or "last_name" in other.columns):
            return False
        return y < self.row or not other.columns.items() <= self.columns.items()

    def is_repeated_by(self, cells: list[str]) -> bool:
        names = [x for field, x in self.columns.items() if field.endswith("_name")]
        return all(x < len(cells) and words(cells[x]) == words(self.cells[x]) for x in names)


def cell_at(cells: list[str], x: int) -> str:
    return cells[x] if x < len(cells) else ""


def find_header(rows: list[list[str]]) -> Header | None:
    """Find the header, which is the first row that names the most columns. A title such as "Students" names fewer."""
    headers = []
    for y, cells in enumerate(rows[:_TITLE_ROWS]):
        # A row with an address is a student's, even if another of its cells says "Student".
        if (header := _header(y, cells)) and not any(_ADDRESS.fullmatch(cell.strip()) for cell in cells):
            # A header may take two rows, with "Student" over "Nume" and "Prenume".
            joined = [own if own.strip() else above for own, above in zip_longest(cells, rows[y - 1], fillvalue="")]
            is_stacked = y > 0 and not re.search(r"\d", "".join(rows[y - 1]))
            headers += [header, (is_stacked and _header(y, joined)) or header]
    best = max(headers, key=lambda header: (len(header.columns), -header.row), default=None)
    if best and "email" not in best.columns:
        _find_addresses(best, rows[best.row + 1 : best.row + _TITLE_ROWS])
    return best


def _find_addresses(header: Header, rows: list[list[str]]) -> None:
    """Add the column that holds e-mail addresses, whatever its heading. An address that repeats is a tutor's."""
    found = []
    for x in set(range(len(header.cells))) - set(header.columns.values()):
        filled = [text for cells in rows if (text := cell_at(cells, x).strip())]
        addresses = {text for text in filled if "@" in text and " " not in text}
        if 2 * len(addresses) > max(len(filled), sum(map(any, rows))):
            found.append(x)
    if len(found) == 1:
        header.columns["email"] = found[0]


def _header(y: int, cells: list[str]) -> Header | None:
    found: dict[str, list[int]] = {}
    ranks: dict[str, int] = {}
    for rank, field, x in sorted((*meaning, x) for x, cell in enumerate(cells) if (meaning := _meaning(cell))):
        if ranks.setdefault(field, rank) == rank:
            found.setdefault(field, []).append(x)
    # Beside a column for the other half of the name, "Nume" and "Name" are the missing half.
    last, first = found.get("last_name"), found.get("first_name")
    half = found.get("nume") or found.get("name")
    full = next((field for field in _FULL_NAMES if field in found), "")
    if (last and first) or (half and (last or first)):
        chosen = {"last_name": last or half or [], "first_name": first or half or []}
    elif full:
        chosen = {"full_name": found[full]}
    else:
        return None
    chosen |= {field: found[field] for field in ("email", "student_id", "group") if field in found}
    columns, twins = {f: xs[0] for f, xs in chosen.items()}, {f: xs[1:] for f, xs in chosen.items()}
    return Header(y, cells, columns, twins, full if "_then_" in full else "")


def _meaning(cell: str) -> tuple[int, str] | None:
    if len(cell) > 100 or "@" in cell:
        return None
    parts = [_ARTICLED.get(word, word) for word in words(re.sub(r"\(.*?\)", "", cell))]
    without_student = [word for word in parts if word not in _OWNERS]
    for heading in ("".join(parts), "".join(without_student)):
        for rank, (field, pattern) in enumerate(_HEADINGS):
            if pattern.fullmatch(heading):
                return rank, field
    # A heading may be in two languages, as in "Prenume / First name".
    halves = re.split(r"[/\n]", cell.strip())
    return _meaning(halves[0]) if len(halves) == 2 and _meaning(halves[1]) else None
