"""How lists and logs name an answer: by its problem's number, its name and its symbol, and never by its key."""

from collections.abc import Iterable, Mapping
from functools import lru_cache

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.text import Truncator, capfirst
from django.utils.translation import get_language

from exercises.engine.quantity import Step
from exercises.engine.question import field
from omii.exams.models import Answer, GradeChange, Question
from omii.exams.subjects import SEPARATOR, STORED_ANSWER
from omii.site.templatetags.omii import maths

LONGEST_NAME = 80
"""An essay's name is its whole question, which would fill a cell."""

register = template.Library()


@register.filter
def step_name(step: Step) -> SafeString:
    return _step_name(step, get_language())


# An attempt's history names the same few answers hundreds of times.
@lru_cache(maxsize=512)
def _step_name(step: Step, lang: str) -> SafeString:
    shown = field(step, lang)
    name = Truncator(capfirst(shown.name)).chars(LONGEST_NAME)
    return format_html("{} {}", name, maths(shown.symbol)) if shown.symbol else format_html("{}", name)


@register.filter
def answer_name(answer: Answer) -> SafeString:
    return _numbered(answer.question, answer.key)


def _numbered(question: Question, key: str) -> SafeString:
    return format_html("{}. {}", question.position, step_name(question.version.problem.steps[key]))


@register.filter
def with_subjects(changes: Iterable[GradeChange]) -> list[tuple[GradeChange, SafeString]]:
    """Pair each line of the log of grades with what it was about, in the reader's language."""
    changes = list(changes)
    attempts = {change.attempt_id for change in changes if STORED_ANSWER.match(change.subject)}
    found = Question.objects.filter(attempt__in=attempts).prefetch_related("version")
    questions = {(question.attempt_id, question.position): question for question in found}
    return [(change, _subject(change, questions)) for change in changes]


def _subject(change: GradeChange, questions: Mapping[tuple[int, int], Question]) -> SafeString:
    def in_words(stored: str) -> str:
        match = STORED_ANSWER.fullmatch(stored)
        question = questions.get((change.attempt_id, int(match["position"]))) if match else None
        if match and question and match["key"] in question.version.problem.steps:
            return format_html("{}{}", _numbered(question, match["key"]), match["credit"] or "")
        return stored  # It is a problem or a sheet, which people know by this code.

    return format_html_join(SEPARATOR, "{}", ((in_words(each),) for each in change.subject.split(SEPARATOR)))
