"""Turns a check's report into plain data that can be stored, and shown later in either language."""

import logging
import math
from collections import Counter
from collections.abc import Mapping
from typing import Any

from exercises import checking
from exercises.checking import Report
from exercises.engine.errors import NoVariantError, TemplateError
from exercises.engine.loading import load_template
from exercises.engine.numerals import significant
from exercises.engine.quantity import Value
from exercises.engine.text import LANGUAGES
from exercises.messages import Message, Wording, as_message

BINS = 20
MAX_CAUSES = 50
MAX_LENGTH = 1500
"""The most characters that are kept of one cause."""
FEWEST_PAIRS = 10
"""How many variants must come up twice for an estimate. With fewer, the sample tells only that there are many."""

logger = logging.getLogger(__name__)

BROKE = Wording(
    "check.broke",
    en="the check broke down: {original}",
    ro="verificarea s-a oprit din cauza unei erori a programului; anunțați administratorul",
)


def checked(source: str, variants: int, seconds: float) -> tuple[bool, dict[str, Any]]:
    """Check a template's text. Gives whether it passed, and the findings."""
    try:
        report = checking.check(load_template(source), variants, seconds)
    except TemplateError as error:
        return False, {"failures": [_stored(error.cause) | {"seed": None}]}
    except Exception as error:
        # The teacher is waiting for an answer, and a check that broke has not been passed.
        logger.exception("a check broke")
        return False, {"failures": [_stored(BROKE(original=str(error)[:300])) | {"seed": None}]}
    return not report.failures, findings_of(report)


def findings_of(report: Report) -> dict[str, Any]:
    problem, draws = report.problem, report.drawn + report.refusals.total()
    return {
        "drawn": report.drawn,
        "draws": draws,
        "refused_percent": 100 * (1 - report.accepted),
        "different": report.different,
        "exist": _variants_that_exist(report),
        "illustrated": report.illustrated if problem.figure else None,
        "examples": len(problem.template.examples),
        "failures": [_failure(as_message(failure)) for failure in report.failures],
        "answers": [{"key": key, **_spread(values)} for key, values in report.answers.items()],
        "refusals": [
            {**_stored(cause), "percent": 100 * count / draws, "values": report.refused[cause]}
            for cause, count in report.refusals.most_common(MAX_CAUSES)
        ],
        "untold": [
            {**_stored(label), "percent": 100 * (1 - share), "seed": report.unnoticed.get(label)}
            for label, share in list(report.untellable.items())[:MAX_CAUSES]
        ],
    }


def cause_in(entry: Mapping[str, Any], lang: str) -> str:
    """A stored finding's cause. Release 0.1.0 stored only the English, which is shown as it is."""
    return str(entry["words"][lang] if "words" in entry else entry["cause"])


def _stored(cause: str) -> dict[str, Any]:
    """A finding in the form in which it is stored.

    Both languages are stored, so that a finding still reads after its code or its parameters have changed.
    """
    message = as_message(cause)
    words = {lang: message.words(lang)[:MAX_LENGTH] for lang in LANGUAGES}
    return {"cause": str(message), "code": message.code, "words": words}


def _failure(failure: Message) -> dict[str, Any]:
    if failure.wording is not checking.AT_SEED:
        return _stored(failure) | {"seed": None}
    error = failure.params["error"]
    # Where every draw was refused, there is no variant to link to.
    return _stored(error.cause) | {"seed": None if isinstance(error, NoVariantError) else failure.params["seed"]}


def _variants_that_exist(report: Report) -> int | None:
    """How many different variants exist, or None for too many to estimate.

    This is Chao's estimate, from how many variants came up once and how many twice.
    """
    once, twice = report.repeats[1], report.repeats[2]
    if twice < FEWEST_PAIRS and once > report.drawn / 2:
        return None
    combinations = math.prod(len(set(given.options)) or given.count or 1 for given in report.problem.draws)
    estimate = report.different + once * (once - 1) / (2 * (twice + 1))
    return max(report.different, min(combinations, round(significant(estimate, 2) if once else estimate)))


def _spread(values: list[Value]) -> dict[str, Any]:
    numbers = [value for value in values if not isinstance(value, str)]
    if not numbers:
        return {"words": [(word, 100 * count / len(values)) for word, count in Counter(values).most_common()]}
    low, high = min(numbers), max(numbers)
    width = (high / BINS - low / BINS) or 1
    counts = Counter(min(BINS - 1, int(number / width - low / width)) for number in numbers)
    return {"low": low, "high": high, "bins": [counts[n] for n in range(BINS)]}
