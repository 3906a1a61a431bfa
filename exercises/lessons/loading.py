"""Reads the lessons' files. Nothing is compiled or drawn until a page needs it."""

from functools import cache
from pathlib import Path

from pydantic import ValidationError

from exercises.engine.errors import TemplateError
from exercises.engine.glossary import topics
from exercises.engine.source import read_yaml
from exercises.lessons.schema import Lesson

FOLDER = Path(__file__).parent


class LessonError(Exception):
    """A fault in a built-in lesson. Only its writer meets it, so it is worded in English alone."""


@cache
def lesson_topics() -> tuple[str, ...]:
    """The topics that have a lesson, in the course's order."""
    return tuple(topic for topic in topics() if (FOLDER / topic / "lesson.yaml").exists())


@cache
def lesson_of(topic: str) -> Lesson:
    return read_lesson((FOLDER / topic / "lesson.yaml").read_text("utf-8"), topic)


def read_lesson(text: str, topic: str) -> Lesson:
    """The lesson in a file's text. A `LessonError` names the line, the field and the cause."""
    try:
        document = read_yaml(text)
    except TemplateError as error:
        raise LessonError(f"{topic}/lesson.yaml, {error}") from None
    try:
        return Lesson.model_validate({**document.data, "topic": topic})
    except ValidationError as error:
        first = error.errors()[0]
        place = f"line {document.line_of(first['loc'])}, {'.'.join(map(str, first['loc']))}"
        raise LessonError(f"{topic}/lesson.yaml, {place}: {first['msg'].removeprefix('Value error, ')}") from None
