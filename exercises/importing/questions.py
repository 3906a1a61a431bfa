"""A question as another program wrote it. Every reader gives these, and knows nothing of templates."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from exercises.engine.errors import EngineError
from exercises.messages import Message, Wording

MAX_ANSWERS = 100

_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d{1,2})?", re.ASCII)

NOT_A_NUMBER = Wording("import.not_a_number", en='"{text}" is not a number', ro="„{text}” nu este un număr")
AMBIGUOUS_NUMBER = Wording(
    "import.ambiguous_number",
    en='the comma in "{text}" could mark decimals or thousands; write the number without it',
    ro="virgula din „{text}” poate despărți zecimalele sau miile; scrieți numărul fără ea",
)
TOO_MANY_ANSWERS = Wording(
    "import.too_many_answers", en="it has more than {limit} answers", ro="are peste {limit} de răspunsuri"
)
NO_RIGHT_ANSWER = Wording(
    "import.no_right_answer", en="no answer earns the full mark", ro="niciun răspuns nu primește punctajul întreg"
)
SHADOWED = Wording(
    "import.shadowed",
    en='"{answer}" earns less although it also fits a right answer, and such an exception cannot be kept',
    ro="„{answer}” primește mai puțin, deși se potrivește și cu un răspuns corect, iar excepția nu poate fi păstrată",
)
NO_PART_MARK = Wording(
    "import.no_part_mark",
    en='the answer "{answer}" earned {percent:g} % and now earns nothing',
    ro="răspunsul „{answer}” primea {percent:g} % și acum nu primește nimic",
)
FEEDBACK_DROPPED = Wording(
    "import.feedback_dropped",
    en='the feedback on the answer "{answer}" is not kept',
    ro="comentariul la răspunsul „{answer}” nu se păstrează",
)


class UnusableError(EngineError):
    """A file or a question that cannot be imported with its meaning."""


@dataclass(frozen=True)
class Markup:
    """Text in one of Moodle's formats: html, moodle, plain or markdown."""

    text: str = ""
    format: str = "plain"
    files: Mapping[str, str] = field(default_factory=dict)
    """What it embeds, by path, in Base64."""


@dataclass(frozen=True)
class Answer:
    text: Markup
    credit: float
    """The share of the mark that it earns, from -1 to 1."""
    feedback: Markup = field(default_factory=Markup)
    tolerance: float = 0.0
    tolerance_type: str = "nominal"
    """One of nominal, relative and geometric."""

    @property
    def is_right(self) -> bool:
        return self.credit > 0.9999


@dataclass(frozen=True)
class Dataset:
    """The values of one wildcard of a calculated question. Those in the same position go together."""

    values: tuple[float, ...]
    low: float = 0.0
    high: float = 0.0
    decimals: int = 0
    logarithmic: bool = False


@dataclass
class Question:
    name: str
    category: str = ""
    kind: str = ""
    """Moodle's name for the type of question."""
    text: Markup = field(default_factory=Markup)
    answers: list[Answer] = field(default_factory=list)
    """For true/false, the answer "true" and then "false"."""
    feedback: Markup = field(default_factory=Markup)
    points: float = 1.0
    several: bool = False
    shuffle: bool = True
    match_case: bool = False
    units: dict[str, float] = field(default_factory=dict)
    """Each unit with its multiplier. The answers are in the first whose multiplier is 1."""
    datasets: dict[str, Dataset] = field(default_factory=dict)
    takes_text: bool = True
    takes_files: bool = False
    needs_files: bool = False
    guidance: Markup = field(default_factory=Markup)
    """The information for the person who marks an essay."""
    changes: list[Message] = field(default_factory=list)
    """What the imported question does differently."""
    fault: Message | None = None
    """Why it could not be read."""


def number(text: str) -> float:
    """Read a number with a decimal point or comma.

    >>> number("2,5"), number("-1e3")
    (2.5, -1000.0)
    """
    text = text.strip().replace("−", "-")
    if len(text) > 60 or not _NUMBER.fullmatch(text):
        raise UnusableError(NOT_A_NUMBER(text=text[:60]))
    if re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", text):
        raise UnusableError(AMBIGUOUS_NUMBER(text=text))
    return float(text.replace(",", "."))


def limit_answers(count: int) -> None:
    if count > MAX_ANSWERS:
        raise UnusableError(TOO_MANY_ANSWERS(limit=MAX_ANSWERS))


def category_path(text: str) -> str:
    """A category as people read it, without the levels that Moodle adds.

    >>> category_path("$course$/top/Shafts/N//mm")
    'Shafts / N/mm'
    """
    levels = [" ".join(level.replace("//", "/").split()) for level in re.split(r"(?<!/)/(?!/)", text[:1000])]
    return " / ".join(level for level in levels if level and not re.fullmatch(r"\$\w+\$|top", level))
