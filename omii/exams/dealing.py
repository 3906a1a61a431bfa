"""Deals one student's questions from a test."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from random import Random
from typing import Any

from exercises.engine.solving import Solution, solve
from exercises.engine.variants import draw
from exercises.models import TemplateVersion
from omii.accounts.models import User
from omii.exams.models import Answer, Attempt, Exam, Question
from omii.site.database.plain_sql import fetch, insert

# In SQL, because a whole room starts at once, and building these took longer than drawing the variants.
_SLOTS = """
    SELECT i.id, i.count, i.points, i.parts, t.id, v.id, v.digest
    FROM exams_item i
    JOIN exams_item_templates it ON it.item_id = i.id
    JOIN exercises_template t ON t.id = it.template_id
    JOIN exercises_templateversion v ON v.id = t.current_id
    WHERE i.exam_id = %s AND t.id NOT IN (SELECT template_id FROM exams_exam_voided WHERE exam_id = i.exam_id)
    ORDER BY i.position, i.id, t.position
"""


@dataclass(frozen=True)
class Slot:
    """One item of a test: `count` problems are drawn from its versions."""

    versions: tuple[TemplateVersion, ...]
    count: int
    points: float
    parts: tuple[str, ...]


@dataclass(frozen=True)
class DrawnQuestion:
    version: TemplateVersion
    solution: Solution
    parts: tuple[str, ...]
    points: float


def slots_of(exam: Exam) -> list[Slot]:
    """The test as it stands now: each item with the current versions of its problems."""
    slots = []
    for (_, count, points, parts), group in groupby(fetch(_SLOTS, exam.pk), key=lambda row: row[:4]):
        versions = tuple(version_stub(*row[4:]) for row in group)
        slots.append(Slot(versions, min(count, len(versions)), float(points), tuple(json.loads(parts))))
    return slots


def voided_in(exam: Exam) -> set[int]:
    """The ids of the templates that count for nobody."""
    return {row[0] for row in fetch("SELECT template_id FROM exams_exam_voided WHERE exam_id = %s", exam.pk)}


def version_stub(template_id: int, pk: int, digest: str) -> TemplateVersion:
    """A version that reads its other columns only if they are needed."""
    return TemplateVersion.from_db("default", ["id", "template_id", "digest"], [pk, template_id, digest])


def deal(slots: Sequence[Slot], rng: Random, *, shuffle: bool = False) -> list[DrawnQuestion]:
    variants = []
    # A pool avoids what the student has from elsewhere in the test, while it has enough others.
    taken = {version.pk for slot in slots if len(slot.versions) == slot.count for version in slot.versions}
    for slot in slots:
        shuffled = rng.sample(slot.versions, len(slot.versions))
        chosen = sorted(shuffled, key=lambda version: version.pk in taken)[: slot.count]
        for version in (version for version in slot.versions if version in chosen):
            taken.add(version.pk)
            problem = version.problem
            solution = draw(problem, f"exam:{rng.getrandbits(96)}")
            # A newer version may have lost a part that the item names.
            parts = tuple(part for part in slot.parts if part in problem.template.parts)
            if parts:
                solution = solve(problem, solution.givens, parts)
            variants.append(DrawnQuestion(version, solution, parts, slot.points))
    if shuffle:
        rng.shuffle(variants)
    return variants


def stored(variants: Iterable[DrawnQuestion]) -> list[dict[str, Any]]:
    """Drawn questions as JSON values, which `restored` reads back."""
    return [
        {"version": d.version.pk, "givens": d.solution.givens, "parts": d.parts, "points": d.points} for d in variants
    ]


def restored(questions: Iterable[dict[str, Any]], versions: Mapping[int, TemplateVersion]) -> list[DrawnQuestion]:
    variants = []
    for each in questions:
        version, parts = versions[each["version"]], tuple(each["parts"])
        variants.append(DrawnQuestion(version, solve(version.problem, each["givens"], parts), parts, each["points"]))
    return variants


def record(
    exam: Exam, student: User, variants: Sequence[DrawnQuestion], *, number: int, at: datetime, **fields: object
) -> Attempt:
    """Store a new attempt with its questions and blank answers. Call it inside a transaction."""
    attempt = Attempt.objects.create(exam=exam, student=student, number=number, started_at=at, **fields)
    questions = [(attempt.pk, n, d.version.pk, d.solution.givens, d.parts, d.points) for n, d in enumerate(variants, 1)]
    ids = insert(Question, ("attempt", "position", "version", "givens", "parts", "points"), questions)
    answers = [
        (question_id, step.key, step.kind.field_unit(step), step.points)
        for question_id, dealt in zip(ids, variants, strict=True)
        for step in dealt.solution.asked
    ]
    insert(Answer, ("question", "key", "unit", "weight"), answers)
    return attempt
