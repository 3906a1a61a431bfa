"""The history of an answer's texts, which is bounded. The answer itself is always saved."""

from datetime import datetime

from django.db import connection

from omii.exams.models import Answer
from omii.site.database.plain_sql import write

MAX_HISTORY = 300
"""The most saves that one answer's history keeps."""
FULL_TEXTS = 10
"""The history has this many bytes for each character that the answer may hold."""

_REMEMBER = "INSERT INTO exams_save (answer_id, text, at) VALUES (%s, %s, %s)"


def remember(answer: Answer, longest: int, at: datetime) -> None:
    """Add the answer's text to its history if there is room. The caller stores `history_bytes`."""
    size = answer.history_bytes + len(answer.text.encode())
    if answer.revision <= MAX_HISTORY and size <= FULL_TEXTS * longest:
        write(_REMEMBER, answer.pk, answer.text, connection.ops.adapt_datetimefield_value(at))
        answer.history_bytes = size
