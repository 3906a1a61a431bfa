"""The one key of a printed sheet: its own, or the one that the test's last regrade put in its place."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime

from django.db import transaction

from exercises.engine.errors import EngineError
from exercises.engine.solving import Solution
from exercises.models import TemplateVersion
from exercises.typesetting.paper import Paper
from omii.exams.dealing import DrawnQuestion, restored
from omii.exams.grading import solved_by
from omii.exams.models import Answer, Exam, Question
from omii.sheets.locks import lock_exam
from omii.sheets.models import Batch, Sheet, Source
from omii.sheets.variants import Versions, variants_of_sheet


def corrected_keys(exam: Exam) -> dict[int, TemplateVersion]:
    """The versions that a regrade of this test has put in place of printed ones, by the printed one's id."""
    # Release 0.1.0 recorded a regrade only on the attempts.
    regraded = Question.objects.filter(attempt__exam=exam, key_version__isnull=False)
    ids = dict(regraded.order_by("key_version").values_list("version", "key_version").distinct())
    chosen = Source.objects.filter(batch__exam=exam, key_version__isnull=False)
    ids.update(chosen.values_list("version", "key_version"))
    found = TemplateVersion.objects.in_bulk(ids.values())
    return {printed: found[key] for printed, key in ids.items() if key != printed}


def present_key(drawn: DrawnQuestion, version: TemplateVersion | None) -> Solution:
    """A printed problem, solved by its corrected version. A correction that does not fit leaves the printed key."""
    if version:
        with suppress(EngineError):
            solution = solved_by(_unsaved(drawn), version)
            return replace(solution, asked=tuple(version.problem.steps[step.key] for step in drawn.solution.asked))
    return drawn.solution


def with_present_keys(
    batch: Batch, sheets: Sequence[Sheet], papers: Sequence[Paper], versions: Versions
) -> Sequence[Paper]:
    """The papers of these sheets, as the key and the worked solutions show them."""
    corrected = corrected_keys(batch.exam)

    def problems(sheet: Sheet) -> list[tuple[Solution, float]]:
        return [(present_key(d, corrected.get(d.version.pk)), d.points) for d in variants_of_sheet(sheet, versions)]

    if not corrected:
        return papers
    return [replace(paper, problems=problems(sheet)) for sheet, paper in zip(sheets, papers, strict=True)]


def printed_questions(exam: Exam) -> list[Question]:
    """One unsaved question for each version that the test's sheets have, with its present key."""
    versions = {s.version_id: s.version for s in Source.objects.filter(batch__exam=exam).select_related("version")}
    if not versions:
        return []
    found, corrected = {}, corrected_keys(exam)
    dealt = Sheet.objects.filter(batch__exam=exam, questions__isnull=False).values_list("questions", flat=True)
    for questions in dealt.iterator():
        for drawn in restored((q for q in questions or () if q["version"] not in found), versions):
            found[drawn.version.pk] = _unsaved(drawn, corrected.get(drawn.version.pk))
        if len(found) == len(versions):
            break
    return list(found.values())


@transaction.atomic
def follow_regrade(exam: Exam, newest: Mapping[int, TemplateVersion], at: datetime, **_others: object) -> None:
    """Give the printed sheets a regrade's keys, and renew the files that show the old ones."""
    from omii.sheets.batches import renew_files  # It loads the typesetter, which few processes need.

    # A paper that is being marked holds this lock, so its attempt is there when the regrade looks.
    lock_exam(exam.pk)
    for question in printed_questions(exam):
        with suppress(EngineError):
            solved_by(question, key := newest.get(question.version.template_id, question.version))
            Source.objects.filter(batch__exam=exam, version=question.version).update(key_version=key)
    renew_files(exam, at=at)


def _unsaved(drawn: DrawnQuestion, key: TemplateVersion | None = None) -> Question:
    question = Question(pk=0, version=drawn.version, key_version=key, givens=drawn.solution.givens, parts=drawn.parts)
    question.fields = [Answer(key=step.key) for step in drawn.solution.asked]
    return question
