"""The wildcards of a calculated question as givens. As in Moodle, a variant is one numbered set of values."""

import math
import re
import unicodedata
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from random import Random
from typing import Any

from exercises.engine.arithmetic import UNDEFINED
from exercises.engine.formula import MAX_LENGTH
from exercises.engine.keys import checked_key
from exercises.engine.numerals import GIVEN_DIGITS, significant
from exercises.engine.schema import MAX_GIVENS
from exercises.importing.formulas import NO_DATASET, Expression, read_formula
from exercises.importing.markup import placeholder
from exercises.importing.moodle_xml import MAX_ITEMS
from exercises.importing.questions import Dataset, Question, UnusableError
from exercises.messages import BadValueError, Message, Wording

SET_NUMBER = "set_number"
"""The key of the number that is drawn."""

_TAKEN = (SET_NUMBER, "answer", "lambda")
_NAME = r"\{[^\W\d_][\w\s-]*\}"
_IN_TEXT = re.compile(rf"\{{=((?:[^{{}}]|{_NAME}){{1,1000}}+)\}}|{_NAME}")

TOO_MANY = Wording(
    "import.too_many_wildcards",
    en="it has more than {limit} wildcards",
    ro="are peste {limit} de variabile",
)
GENERATED = Wording(
    "import.values_generated",
    en="the file has no sets of values, so they were drawn from its ranges",
    ro="fișierul nu are seturi de valori, așa că au fost extrase din intervalele date",
)
FORMULA_SHOWN = Wording(
    "import.formula_shown",
    en="the feedback shows a formula or a symbol where Moodle showed its value",
    ro="comentariul arată o formulă sau un simbol acolo unde Moodle arăta valoarea",
)


@dataclass
class Wildcards:
    keys: dict[str, str]
    """For each wildcard's name, its key."""
    rows: list[dict[str, float]]
    """The sets of values, by key."""
    changes: list[Message]
    shown: dict[str, Expression] = field(default_factory=dict)
    """What the statement shows, by key: wildcards, and the results of formulas."""

    def in_statement(self, text: str) -> str:
        """The statement with a placeholder for each wildcard and formula, which then becomes a given."""

        def replaced(found: re.Match[str]) -> str:
            if not (found[1] or found[0][1:-1] in self.keys):
                return found[0]
            formula = read_formula(found[1] or found[0], self.keys)
            key = next((key for key, other in self.shown.items() if other.text == formula.text), None)
            if key is None:
                is_wildcard = formula.text in self.keys.values()
                key = formula.text if is_wildcard else _free("x", [*self.keys.values(), *self.shown])
                self.shown[key] = formula
            if len(self.shown) >= MAX_GIVENS:
                raise UnusableError(TOO_MANY(limit=MAX_GIVENS - 1))
            return placeholder(key)

        return _IN_TEXT.sub(replaced, text)

    def in_feedback(self, text: str) -> str:
        """The feedback with a placeholder for each given. Other values are not given, so their formulas are shown."""

        def replaced(found: re.Match[str]) -> str:
            if not (found[1] or found[0][1:-1] in self.keys):
                return found[0]
            formula = read_formula(found[1] or found[0], self.keys)
            if key := next((key for key, other in self.shown.items() if other.text == formula.text), None):
                return placeholder(key)
            self.changes.append(FORMULA_SHOWN())
            return formula.text.replace(" ** ", "^").replace(" * ", "·")

        return _IN_TEXT.sub(replaced, text)

    def keep_usable(self, formulas: Collection[Expression]) -> None:
        """Keep the sets in which every formula has a value, and as many of them as a formula can list."""
        usable = []
        for row in self.rows:
            with suppress(*UNDEFINED):
                if all(abs(formula.value(row)) < 1e30 for formula in (*formulas, *self.shown.values())):
                    usable.append(row | {key: significant(f.value(row), GIVEN_DIGITS) for key, f in self.shown.items()})
        self.rows = usable
        while self.rows and any(len(self._pick(key)) > MAX_LENGTH for key in self.rows[0]):
            self.rows.pop()

    def sections(self, needed: Iterable[str]) -> dict[str, dict[str, Any]]:
        """The template's hidden values, givens and first steps."""
        names = {key: name for name, key in self.keys.items()}

        def picked(key: str) -> dict[str, Any]:
            name = {"en": names[key]} if key in names else {"ro": "valoare din enunț", "en": "value in the statement"}
            return {"name": name, "role": "none", "formula": self._pick(key), "check_units": False}

        givens = {key: picked(key) | {"digits": GIVEN_DIGITS} for key in self.shown}
        # A wildcard that the statement does not show must stay out of the givens, or it might be the answer.
        steps = {key: picked(key) for key in sorted(needed) if key not in givens}
        item: dict[str, Any] = {"range": [1, len(self.rows)]}
        if steps:
            item |= {"name": {"ro": "setul de valori", "en": "set of values"}, "symbol": "", "integer": True}
            return {"givens": givens | {SET_NUMBER: item}, "steps": steps}
        return {"hidden": {SET_NUMBER: item}, "givens": givens} if givens else {}

    def _pick(self, key: str) -> str:
        return f"pick({SET_NUMBER}, {', '.join(f'{row[key]:.{GIVEN_DIGITS}g}' for row in self.rows)})"


def wildcards_of(question: Question, changes: list[Message]) -> Wildcards:
    datasets = question.datasets
    if len(datasets) >= MAX_GIVENS:
        raise UnusableError(TOO_MANY(limit=MAX_GIVENS - 1))
    keys: dict[str, str] = {}
    for name in datasets:
        keys[name] = _free(_key(name), [*keys.values(), *(other for other in datasets if other != name)])
    if empty := [name for name, dataset in datasets.items() if not dataset.values]:
        if len(empty) < len(datasets):
            raise UnusableError(NO_DATASET(name=f"{{{empty[0][:40]}}}"))
        changes.append(GENERATED())
    columns = [dataset.values or _generated(name, dataset) for name, dataset in datasets.items()]
    rows = [dict(zip(keys.values(), values, strict=True)) for values in zip(*columns, strict=False)]
    return Wildcards(keys, rows or [{}], changes)


def _generated(name: str, dataset: Dataset) -> tuple[float, ...]:
    chance, low, high = Random(name), dataset.low, dataset.high
    if dataset.logarithmic and low > 0 and high > 0:
        values = [low * math.pow(high / low, chance.random()) for _ in range(MAX_ITEMS)]
    else:
        values = [low + (high - low) * chance.random() for _ in range(MAX_ITEMS)]
    return tuple(round(value, dataset.decimals) for value in values)


def _key(name: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    key = "λ" if name == "lambda" else re.sub(r"\W", "_", plain)[:24]
    for candidate in (key, f"{key}_1"):
        with suppress(BadValueError):
            return checked_key(candidate)
    return "x"


def _free(key: str, taken: Collection[str]) -> str:
    """The key, or if that is taken the first of `key_1`, `key_2` and so on that is not."""
    candidates = (key, *(f"{key}_{n}" for n in range(1, len(taken) + 2)))
    return next(each for each in candidates if each not in taken and each not in _TAKEN)
