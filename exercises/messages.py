"""Refusals as values: a code and parameters, put into Romanian or English where they are shown.

To add one, define its wording beside the code that raises it:

>>> TOO_FEW = Wording("example.too_few", en="{z:g} teeth are too few", ro="{z:g} dinți sunt prea puțini")
>>> error = BadValueError(TOO_FEW(z=6.5))
>>> str(error), error.code, error.message("ro")
('6.5 teeth are too few', 'example.too_few', '6,5 dinți sunt prea puțini')

The solver, the drawings and the engine all import this module, so it imports none of them.
"""

from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import reduce
from typing import Any

Path = tuple[str | int, ...]

SHOWN_DIGITS = 7


@dataclass(frozen=True)
class Wording:
    """One kind of refusal, as a format string in each language. Call it with the parameters to get a `Message`.

    A parameter is a number, the user's own text, a `Text`, another `Message` or an error.
    The parameter `original` holds English from elsewhere, so the Romanian never uses it.
    """

    code: str
    _: KW_ONLY
    en: str
    ro: str
    printed: str = ""
    """What commands print, where that differs from the English of a page."""
    field: Path = ()
    """The field to mend, inside the place of the error."""

    def __call__(self, **params: Any) -> "Message":
        english = {name: value("en") if callable(value) else value for name, value in params.items()}
        message = Message((self.printed or self.en).format_map(english))
        message.wording, message.params = self, params
        return message


class Message(str):
    """A refusal with its parameters. As a string it is the English that commands print."""

    wording: Wording
    params: Mapping[str, Any]

    @property
    def code(self) -> str:
        return self.wording.code

    def words(self, lang: str) -> str:
        """The sentence for a page in `lang`."""
        text = self.wording.ro if lang == "ro" else self.wording.en
        return text.format_map({name: _Parameter(value, lang) for name, value in self.params.items()})


@dataclass(frozen=True)
class _Parameter:
    value: Any
    lang: str

    def __format__(self, spec: str) -> str:
        value = self.value
        if isinstance(value, Message):
            return value.words(self.lang)
        if isinstance(value, CodedError):
            return value.message(self.lang)
        if isinstance(value, float):
            spec = spec or (".0f" if 10**SHOWN_DIGITS <= abs(value) < 1e15 else f".{SHOWN_DIGITS}g")
            return format(value, spec).replace(".", "," if self.lang == "ro" else ".")
        return format(value(self.lang) if callable(value) else value, spec)


VERBATIM = Wording("verbatim", en="{text}", ro="{text}")
_BOTH = Wording("both", en="{first} and {second}", ro="{first} și {second}")


def as_message(cause: str) -> Message:
    """A cause as a `Message`. Plain text has no other language, and is shown as it is."""
    return cause if isinstance(cause, Message) else VERBATIM(text=cause)


def all_of(names: Iterable[str]) -> str:
    """One or more names, joined by each language's "and"."""
    return reduce(lambda first, second: _BOTH(first=first, second=second), names)


class CodedError(Exception):
    """An error with a cause and a place. `message(lang)` is for pages; `str(error)` is English, for commands."""

    def __init__(self, cause: str = "", path: Path = (), *, source: str = "", field: Path = ()) -> None:
        self.cause, self.path = as_message(cause), path
        self.source = source
        """The problem, file or drawing that it is about."""
        self.field = field or self.cause.wording.field
        """The field to mend, inside `path`."""
        place = self._place()
        super().__init__(f"{place}: {self.cause}" if place else str(self.cause))

    def _place(self) -> str:
        return self.source

    @property
    def code(self) -> str:
        return self.cause.code

    def message(self, lang: str) -> str:
        """The cause in `lang`, without the place."""
        return self.cause.words(lang)


class BadValueError(CodedError, ValueError):
    """A value that a solver function, a unit or a field cannot take."""
