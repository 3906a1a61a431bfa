"""One or several of the author's options, ticked. An answer is stored as their ids, such as `a,c`."""

from __future__ import annotations

import hashlib
import re
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, ClassVar, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator

from exercises.engine.answers import register
from exercises.engine.answers.base import AnswerKind, Compiler, PrintedBox, WordedKey
from exercises.engine.errors import EngineError
from exercises.engine.marking import Mark, Status, StudentRun
from exercises.engine.numerals import GIVEN_DIGITS, RESULT_DIGITS
from exercises.engine.prose import Blank, Paragraph, parse_prose
from exercises.engine.question import flattened, plain_paragraph
from exercises.engine.reading import TOO_LONG, Reading, Unreadable
from exercises.engine.text import LANGUAGES, Text
from exercises.messages import BadValueError, Wording

if TYPE_CHECKING:
    from exercises.engine.quantity import Quantity, Step, Value
    from exercises.engine.solving import Solution

MAX_OPTIONS = 26
LETTERS_IN_LINE = 80
PICTURE_LINES = 3
STRAY = "?"
"""The mark before a stored text that no control of the page sends, so that it never reads as an id."""

_FORMULA_OR_BLANK = re.compile(r"\$[^$]*\$|\{(\w+)\}")

NO_SUCH_OPTION = Text(ro="„{typed}” nu este una dintre opțiuni.", en="“{typed}” is not one of the options.")
ONLY_ONE = Text(ro="Alegeți o singură opțiune.", en="Choose only one option.")
RIGHT = Text(ro="Corect", en="Right")
WRONG = Text(ro="Greșit", en="Wrong")
ONE_BY_ONE = Text(
    ro="Luați opțiunile pe rând și căutați pentru fiecare un motiv să o excludeți.",
    en="Take the options one at a time, and look for a reason to rule each out.",
)
RULED_OUT = Text(ro="Puteți exclude:", en="You can rule out:")
PICTURE = Text(ro="imaginea", en="the picture")

BAD_ID = Wording(
    "options.bad_id",
    en="an option's id is a small letter, then at most 15 small letters, digits, - or _",
    ro="identificatorul unei opțiuni este o literă mică, urmată de cel mult 15 litere mici, cifre, - sau _",
)
BAD_PICTURE = Wording(
    "options.bad_picture",
    en="this is not the name of an uploaded image",
    ro="acesta nu este numele unei imagini încărcate",
)
EMPTY_OPTION = Wording(
    "options.empty", en="give the option a text or an image", ro="scrieți textul opțiunii sau alegeți o imagine"
)
TOO_FEW = Wording("options.too_few", en="write at least two options", ro="scrieți cel puțin două opțiuni")
NONE_RIGHT = Wording(
    "options.none_right", en="mark at least one option as right", ro="marcați cel puțin o opțiune drept corectă"
)
SEVERAL_RIGHT = Wording(
    "options.several_right",
    en="several options are right, but the student may tick only one; allow several, or leave one right",
    ro="mai multe opțiuni sunt corecte, dar studentul poate bifa una singură; permiteți mai multe sau lăsați una",
)
ALIKE = Wording(
    "options.alike",
    en='two options of {key} both read "{text}"; change one, or add a condition that keeps them apart',
    ro="două opțiuni de la {key} arată la fel, „{text}”; schimbați una sau adăugați o condiție care le deosebește",
)


def _checked_id(name: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_-]{0,15}", name):
        raise BadValueError(BAD_ID())
    return name


def _checked_picture(name: str) -> str:
    if not re.fullmatch(r"[0-9a-f]{32}\.(?:png|jpg)", name):
        raise BadValueError(BAD_PICTURE())
    return name


class Option(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    text: Text | None = None
    right: bool = False
    message: Text | None = None
    image: Annotated[str, AfterValidator(_checked_picture)] | None = None
    credit: Annotated[float, Field(ge=-1, le=1)] | None = None
    """The share of the points that ticking it adds or takes away."""

    @model_validator(mode="after")
    def _shows_something(self) -> Self:
        if not (self.text or self.image):
            raise BadValueError(EMPTY_OPTION())
        return self


@dataclass(frozen=True)
class ShownOption:
    id: str
    value: str
    """What stands for the id in a page."""
    number: int
    """Its place in this variant, from 1."""
    text: Paragraph
    image: str


@dataclass(frozen=True)
class ShownOptions:
    several: bool
    options: tuple[ShownOption, ...]
    lang: str

    @property
    def plain_lines(self) -> list[str]:
        """A line for each option, under the id that is typed for it."""
        return [f"{each.id}: {plain_paragraph(each.text) or PICTURE(self.lang)}" for each in self.options]


@register
class Options(AnswerKind):
    kind: str = "options"
    several: bool = False
    partial: bool = False
    shuffle: bool = True
    options: dict[Annotated[str, AfterValidator(_checked_id)], Option] = Field({}, max_length=MAX_OPTIONS)

    # More tries at a few options would be guessing.
    tries: ClassVar[int] = 1
    has_symbol: ClassVar[bool] = False
    has_few_values: ClassVar[bool] = True
    shuffles: ClassVar[bool] = True

    @model_validator(mode="after")
    def _can_be_answered(self) -> Self:
        if len(self.options) < 2:
            raise BadValueError(TOO_FEW())
        if not self.right_ids:
            raise BadValueError(NONE_RIGHT())
        if len(self.right_ids) > 1 and not self.several:
            raise BadValueError(SEVERAL_RIGHT())
        return self

    @property
    def right_ids(self) -> list[str]:
        return [name for name, option in self.options.items() if option.right]

    @cached_property
    def page_values(self) -> dict[str, str]:
        """For each id, a value for the page's source. Authors tend to write the right option first, as `a`.

        So a value rests on the options' wording alone, which a student could not use to work out an id or an order.
        """
        looks = {name: _digest(*(option.text or ()), option.image) for name, option in self.options.items()}
        whole, seen, values = _digest(*sorted(looks.values())), Counter[str](), {}
        for name, look in looks.items():
            seen[look] += 1
            values[name] = "_" + _digest(whole, look, seen[look])[:10]
        return values

    def default_formula(self) -> str:
        """A placeholder formula, which `linked` replaces."""
        return "''"

    def linked(self, step: Step, quantities: Mapping[str, Quantity], *, handbook: bool) -> Step:
        return step.fixed_at(",".join(self.right_ids))

    def compiled(self, key: str, compiler: Compiler) -> Self:
        # Unlike a statement, an option may show a step's result: that is how a distractor is computed.
        def without_values(words: str) -> str:
            return _FORMULA_OR_BLANK.sub(lambda found: "0" if found[1] in compiler.symbols else found[0], words)

        for name, option in self.options.items():
            for field, text in (("text", option.text), ("message", option.message)):
                if text:
                    checked = Text(ro=without_values(text.ro), en=without_values(text.en))
                    compiler.prose(checked, "options", name, field)
        return self

    def check(self, step: Step, solution: Solution) -> None:
        for lang in LANGUAGES:
            seen = set()
            for shown in self.content(step, solution, lang).options:
                if (look := (plain_paragraph(shown.text), shown.image)) in seen:
                    raise EngineError(ALIKE(key=step.key, text=plain_paragraph(shown.text)[:80]))
                seen.add(look)

    def stored_text(self, sent: str) -> str:
        """The ids for the values that a page sent. A bare id is not taken, or a student could see which is `a`."""
        return self._as_ids(sent) or "".join(f"{STRAY}{word} " for word in _words(sent)).rstrip()

    def page_text(self, stored: str) -> str:
        return ",".join(sorted(self.page_values[name] for name in self.chosen(stored)))

    def answer_text(self, step: Step, stored: str, lang: str, solution: Solution | None = None) -> str:
        """The wording of the ticked options. Without the variant, the values in them are left out."""
        if not (chosen := self.chosen(stored)):
            return stored
        if solution:
            shown = self.content(step, solution, lang).options
            return "; ".join(plain_paragraph(_numbered(each, lang)) for each in shown if each.id in chosen)
        texts = ((self.options[name].text or PICTURE)(lang) for name in chosen)
        return "; ".join(sorted(_FORMULA_OR_BLANK.sub(_without_markup, text) for text in texts))

    def can_mark(self, step: Step, asked: Step) -> bool:
        """Nobody could tick a right option that the page did not have."""
        return isinstance(asked.kind, Options) and asked.kind.options.keys() >= set(self.right_ids)

    def chosen(self, typed: str) -> list[str]:
        """The ids that a text names, in the order in which they were written."""
        words = _words(self._as_ids(typed) or typed)
        return [name for name in self.options if name in words]

    def read(self, quantity: Quantity, typed: str, lang: str) -> Reading | Unreadable:
        if len(typed) >= self.longest:
            return Unreadable(TOO_LONG.fill(limit=self.longest - 1))
        words = _words(self._as_ids(typed) or typed)
        if stray := [word for word in words or [typed] if word not in self.options]:
            return Unreadable(NO_SUCH_OPTION.fill(typed=stray[0].removeprefix(STRAY)[:30]))
        if len(set(words)) > 1 and not self.several:
            return Unreadable(ONLY_ONE)
        return Reading(self._joined(words))

    def judge(self, step: Step, reading: Reading, run: StudentRun) -> Mark:
        chosen = self.chosen(str(reading.value))
        credit = self.credit_for(chosen)
        texts = [self.options[name].message for name in self._in_order(step, run.solution) if name in chosen]
        message = " ".join(plain_paragraph(filled(text, run.solution, run.lang)) for text in texts if text)
        return Mark(Status.CORRECT if credit == 1 else Status.WRONG, credit, reading.value, message=message)

    def credit_for(self, chosen: Collection[str]) -> float:
        """The share of the points that these ticks earn."""
        if set(chosen) == set(self.right_ids):
            return 1.0
        if len(chosen) == len(self.options):
            return 0.0
        return round(min(1.0, max(0.0, sum(map(self.weight, chosen)))), 6) if self.has_weights else 0.0

    @property
    def has_weights(self) -> bool:
        """Whether an answer can be partly right."""
        return (self.partial and self.several) or any(each.credit is not None for each in self.options.values())

    def weight(self, name: str) -> float:
        """What a tick adds. The right options share all the points, and the wrong ones together take all away."""
        option, rights = self.options[name], len(self.right_ids)
        if option.credit is not None:
            return option.credit
        if option.right:
            return 1 / rights
        return -1 / (len(self.options) - rights) if self.several else 0.0

    def right(self, step: Step, solution: Solution) -> Value:
        def words(lang: str) -> str:
            shown = self.content(step, solution, lang).options
            return "; ".join(plain_paragraph(_numbered(each, lang)) for each in shown if self.options[each.id].right)

        return WordedKey.of(",".join(self.right_ids), words)

    def describe(self, quantity: Quantity, value: Value, lang: str, digits: int = RESULT_DIGITS) -> str:
        return value.words(lang) if isinstance(value, WordedKey) else str(value)

    def model_text(self, step: Step, solution: Solution, lang: str) -> str:
        return ",".join(self.right_ids)

    def explain(self, step: Step, solution: Solution, lang: str) -> tuple[Paragraph, ...]:
        said: list[Paragraph] = []
        shown = self.content(step, solution, lang).options
        for each in sorted(shown, key=lambda each: not self.options[each.id].right):
            option = self.options[each.id]
            if option.right or option.message:
                why = (" — ", *filled(option.message, solution, lang)) if option.message else ()
                named = _numbered(each, lang) if each.image else each.text
                said.append((f"{(RIGHT if option.right else WRONG)(lang)}: ", *named, *why))
        return tuple(said)

    def hint(self, step: Step, solution: Solution, lang: str, *, numbers: bool) -> tuple[Paragraph, ...]:
        """General advice, or as the later hint one option that is ruled out, if something is left to choose."""
        shown = self.content(step, solution, lang).options
        wrong = [each for each in shown if not self.options[each.id].right]
        if not numbers or len(wrong) < 2:
            return ((ONE_BY_ONE(lang),),)
        return ((f"{RULED_OUT(lang)} ", *_numbered(wrong[0], lang)),)

    def content(self, step: Step, solution: Solution, lang: str) -> ShownOptions:
        shown = []
        for number, name in enumerate(self._in_order(step, solution), 1):
            option = self.options[name]
            text = filled(option.text, solution, lang) if option.text else ()
            shown.append(ShownOption(name, self.page_values[name], number, text, option.image or ""))
        return ShownOptions(self.several, tuple(shown), lang)

    def pictures(self) -> tuple[str, ...]:
        return tuple(option.image for option in self.options.values() if option.image)

    def box(self, quantity: Quantity, lang: str) -> PrintedBox:
        def lines(option: Option) -> int:
            letters = len(option.text(lang)) if option.text else 0
            return 1 + letters // LETTERS_IN_LINE + (PICTURE_LINES if option.image else 0)

        return PrintedBox(lines=1 + sum(map(lines, self.options.values())))

    def _in_order(self, step: Step, solution: Solution) -> list[str]:
        if not (self.shuffle and solution.order):
            return list(self.options)
        # A hash gives the same order in every Python, and keeps it when a correction adds an option.
        return sorted(self.options, key=lambda name: _digest(solution.order, step.key, name))

    def _as_ids(self, sent: str) -> str:
        """The ids for a page's values, or nothing where the text holds anything else."""
        ids = {value: name for name, value in self.page_values.items()}
        values = sent.split(",")
        return self._joined({ids[value] for value in values}) if ids.keys() >= set(values) else ""

    def _joined(self, ids: Collection[str]) -> str:
        return ",".join(name for name in self.options if name in ids)


def filled(text: Text, solution: Solution, lang: str) -> Paragraph:
    """An option's text or message with this variant's givens, and with its results in their units."""

    def value(key: str) -> str:
        quantity = solution.problem.quantities[key]
        return quantity.written(solution.value(key), lang, GIVEN_DIGITS if key in solution.givens else RESULT_DIGITS)

    paragraphs = parse_prose(text(lang), lang, solution.problem.quantities)
    return flattened(tuple(p.filled(value, lang) if isinstance(p, Blank) else p for p in each) for each in paragraphs)


def _numbered(option: ShownOption, lang: str) -> Paragraph:
    return (f"({option.number}) ", *(option.text or (PICTURE(lang),)))


def _without_markup(found: re.Match[str]) -> str:
    return "…" if found[1] else found[0].strip("$")


def _words(typed: str) -> list[str]:
    return re.findall(r"[^\s,;]+", typed.lower())


def _digest(*parts: object) -> str:
    return hashlib.sha256("\n".join(map(str, parts)).encode(errors="ignore")).hexdigest()
