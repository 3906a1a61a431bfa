"""What the search for copied answers found, as pairs of attempts side by side."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from django.utils.translation import get_language

from exercises.engine.copying import is_compared
from exercises.engine.numerals import GIVEN_DIGITS
from exercises.engine.question import Field, field
from omii.exams.grading import solved_by
from omii.exams.models import Attempt, Question
from omii.reports.answers import with_answers

MOST_ZEROS = 6
"""The smallest chance that is shown is one in a million, since the estimate is no finer than that."""
MOST_RIVALS = 5


class GivenPair(NamedTuple):
    field: Field
    own: str
    other: str


class AnswerPair(NamedTuple):
    field: Field
    own_key: str
    typed: str
    other_key: str
    other_typed: str
    fit: str
    """A `Fit`, or empty where the answer is no match."""


class ProblemPair(NamedTuple):
    id: str
    title: str
    givens: list[GivenPair]
    answers: list[AnswerPair]


class AttemptPair(NamedTuple):
    attempt: Attempt
    source: Attempt
    rivals: list[Attempt]
    fitting: int
    compared: int
    one_in: int
    problems: list[ProblemPair]


def one_in(chance: float) -> int:
    """The largest power of ten, up to a million, such that the chance is at most one in that many.

    >>> one_in(0.009), one_in(0.0002), one_in(0.0)
    (100, 1000, 1000000)
    """
    return int(10 ** math.floor(-math.log10(max(chance, 10.0**-MOST_ZEROS))))


def side_by_side(findings: Sequence[Mapping[str, Any]]) -> list[AttemptPair]:
    """Turn the search's findings into pairs to show. Attempts that were erased or reopened since are left out."""
    wanted = {pk for one in findings for pk in (one["attempt"], one["source"], *one["rivals"][:MOST_RIVALS])}
    attempts = Attempt.objects.marked().select_related("student").in_bulk(wanted)
    shown = {pk for one in findings for match in one["matches"] for pk in match[:2]}
    questions = with_answers(Question.objects.all()).in_bulk(shown)
    pairs = []
    for one in findings:
        fits: dict[tuple[int, int], dict[str, str]] = defaultdict(dict)
        for own, other, key, fit in one["matches"]:
            fits[own, other][key] = fit
        if one["attempt"] in attempts and one["source"] in attempts:
            pair = AttemptPair(
                attempt=attempts[one["attempt"]],
                source=attempts[one["source"]],
                rivals=[attempts[pk] for pk in one["rivals"][:MOST_RIVALS] if pk in attempts],
                fitting=len(one["matches"]),
                compared=one["compared"],
                one_in=one_in(one["chance"]),
                problems=[_problem(questions[own], questions[other], keys) for (own, other), keys in fits.items()],
            )
            pairs.append(pair)
    return pairs


def _problem(question: Question, source: Question, fits: Mapping[str, str]) -> ProblemPair:
    lang = get_language()
    own, other = (solved_by(one, one.key_version) for one in (question, source))
    problem, other_typed = own.problem, {answer.key: answer.text for answer in source.fields}
    givens = [
        GivenPair(
            field(given, lang), *(given.written(one.value(given.key), lang, GIVEN_DIGITS) for one in (own, other))
        )
        for given in (*problem.givens.values(), *own.supplied)
        if given.key in other.values
    ]
    answers = [
        AnswerPair(
            field=field(step, lang),
            own_key=step.written(step.kind.right(step, own), lang),
            typed=answer.text,
            other_key=step.written(step.kind.right(step, other), lang),
            other_typed=other_typed[answer.key],
            fit=fits.get(answer.key, ""),
        )
        for answer in question.fields
        if answer.key in other_typed
        for step in [problem.steps[answer.key]]
        if is_compared(step)
    ]
    return ProblemPair(problem.id, problem.template.title(lang), givens, answers)
