"""How the log of grades stores which answers a change was about.

It stores each as its problem's position and its key, as in "2. Mte", since these are the same in both languages.
The pages show names instead, through `templatetags/answer_names.py`.
"""

import re
from collections.abc import Iterable

from omii.exams.models import Answer, GradeChange, Question

STORED_ANSWER = re.compile(r"(?P<position>\d+)\. (?P<key>\w+)(?P<credit>: \d+ %)?")
SEPARATOR = ", "
_LONGEST = GradeChange._meta.get_field("subject").max_length or 0


def subject_of(question: Question, key: str) -> str:
    return f"{question.position}. {key}"


def subject_with_credit(question: Question, answer: Answer) -> str:
    """Name an answer and its new credit, since the log has no grade to show while other answers await marking."""
    return f"{subject_of(question, answer.key)}: {round(100 * answer.earned)} %"


def subject_of_several(answers: Iterable[Answer]) -> str:
    """Name as many of the answers as the log has room for."""
    whole = SEPARATOR.join(dict.fromkeys(subject_of(answer.question, answer.key) for answer in answers))
    if len(whole) <= _LONGEST:
        return whole
    fitting = whole[: _LONGEST - 1].rpartition(SEPARATOR)[0]
    return f"{fitting}{SEPARATOR}…"
