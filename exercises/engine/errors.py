"""What the engine refuses. `exercises.messages` says how a refusal is worded."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from exercises.messages import CodedError, Message, Wording, as_message
from exercises.messages import Path as Path


class EngineError(CodedError):
    """A refusal by the engine. Its `message(lang)` is fit to show to the person who asked."""


class FormulaError(EngineError):
    """A formula that cannot be read or used."""

    others: Sequence["FormulaError"] = ()
    """The faults of further formulas in the same block."""


class TemplateError(EngineError):
    """A fault in a template, with the field and the line where it is."""

    def __init__(
        self, cause: str, path: Path = (), *, source: str = "", line: int | None = None, field: Path = ()
    ) -> None:
        self.line = line
        self.others: Sequence[TemplateError] = ()
        """Further faults that were found in the same template."""
        super().__init__(cause, path, source=source, field=field)

    def _place(self) -> str:
        place = [self.source, f"line {self.line}" if self.line else "", ".".join(map(str, self.path))]
        return ", ".join(filter(None, place))

    def placed(self, source: str, line: int | None) -> "TemplateError":
        """The same fault, in a named file and on a line of it."""
        return TemplateError(self.cause, self.path, source=source, line=line, field=self.field)


class ImpossibleError(EngineError):
    """The givens describe nothing that could exist."""

    def __init__(self, message: str, summary: str = "", path: Path = (), *, source: str = "") -> None:
        super().__init__(message, path, source=source)
        self.summary = as_message(summary)
        """The cause without its numbers, so that refusals can be counted."""


class NoVariantError(TemplateError):
    """Every draw was refused. The place is that of the commonest cause."""


_UNKNOWN = {
    what: Wording(f"unknown.{what.replace(' ', '_')}", en=f'unknown {what} "{{name}}"', ro=ro)
    for what, ro in {
        "answer": "„{name}” nu se află printre răspunsuri",
        "choice": "opțiune necunoscută „{name}”",
        "column": "coloană necunoscută „{name}”",
        "field": "câmp necunoscut „{name}”",
        "function": "funcție necunoscută „{name}”",
        "given": "„{name}” nu se află printre date",
        "glossary symbol": "simbolul „{name}” nu se află în glosar",
        "part": "subpunct necunoscut „{name}”",
        "problem": "problemă necunoscută „{name}”",
        "series": "șir necunoscut „{name}”",
        "set of choices": "set de opțiuni necunoscut „{name}”",
        "symbol": "simbol necunoscut „{name}”",
        "table": "tabel necunoscut „{name}”",
        "topic": "capitol necunoscut „{name}”",
    }.items()
}
UNKNOWN_NAME = Wording("unknown.name", en='unknown {original} "{name}"', ro="nume necunoscut „{name}”")
DID_YOU_MEAN = Wording(
    "unknown.misspelt", en='{cause}; did you mean "{name}"?', ro="{cause}; ați vrut să scrieți „{name}”?"
)


def unknown(what: str, name: str, known: Iterable[str]) -> Message:
    """A message for a misspelt name.

    >>> unknown("symbol", "etta", ["eta", "ni"])
    'unknown symbol "etta"; did you mean "eta"?'
    >>> unknown("symbol", "x", ["eta", "ni"]).words("ro")
    'simbol necunoscut „x”'
    """
    name = " ".join(name[:60].split())
    by_lower = {other.lower(): other for other in known}
    close = get_close_matches(name.lower(), by_lower, n=1)
    cause = _UNKNOWN[what](name=name) if what in _UNKNOWN else UNKNOWN_NAME(original=what, name=name)
    return DID_YOU_MEAN(cause=cause, name=by_lower[close[0]]) if close else cause
