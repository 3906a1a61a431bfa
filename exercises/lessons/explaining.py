"""Finds the paragraph of a lesson that explains a step or a named slip."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache

from exercises.engine.quantity import Step
from exercises.engine.text import Text
from exercises.lessons.loading import lesson_of, lesson_topics
from exercises.lessons.schema import Explains, Lesson


@dataclass(frozen=True)
class Place:
    """A place in a lesson that a page can link to."""

    topic: str
    anchor: str
    title: Text
    """The title of its section."""


def claims(lesson: Lesson) -> Iterator[tuple[Place, Explains]]:
    """What each place says that it explains, the most deliberate claim first."""
    for section in lesson.sections:
        for anchor, block in section.anchored():
            yield Place(lesson.topic, anchor, section.title), block.explains
    for section in lesson.sections:
        for anchor, block in section.anchored():
            shown = [*(formula.function for formula in block.formulas), *block.rules]
            yield Place(lesson.topic, anchor, section.title), Explains(functions=shown)
            for number, slip in enumerate(block.slips, 1):
                yield Place(lesson.topic, f"{anchor}-{number}", section.title), Explains(slips=slip.ids)
        yield Place(lesson.topic, section.id, section.title), section.explains


@cache
def _claims(topic: str) -> list[tuple[Place, Explains]]:
    return list(claims(lesson_of(topic))) if topic in lesson_topics() else []


def place_of_slip(topic: str, slip: str) -> Place | None:
    """Where the topic's own lesson explains a slip. In another topic, the same id can name a different slip."""
    return next((place for place, explains in _claims(topic) if slip in explains.slips), None)


def place_of_function(topic: str, name: str) -> Place | None:
    """Where a solver function is explained: in the topic's own lesson, or else in the first that has it."""
    lessons = (topic, *lesson_topics())
    return next((place for each in lessons for place, explains in _claims(each) if name in explains.functions), None)


def place_of_step(topic: str, step: Step) -> Place | None:
    """Where a step is explained, found by a solver function that it calls, or else by its key."""
    for name in step.formula.calls:
        if place := place_of_function(topic, name):
            return place
    for place, explains in _claims(topic):
        if any(fnmatchcase(step.key, pattern) for pattern in explains.steps):
            return place
    return None


def places_of_steps(topic: str, steps: Iterable[Step]) -> list[Place]:
    """Where these steps are explained, with one place for each section, in the order of the steps."""
    found: dict[tuple[str, Text], Place] = {}
    for step in steps:
        if place := place_of_step(topic, step):
            found.setdefault((place.topic, place.title), place)
    return list(found.values())
