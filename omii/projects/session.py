"""The rules that a project adds to those of homework: stages in order, no limit of tries, and approval."""

from collections.abc import Collection, Mapping
from datetime import datetime

from django.utils import timezone

from exercises.engine.marking import Mark, Status
from exercises.engine.quantity import Step
from exercises.engine.reading import Reading, is_blank
from omii.exams.grading import store_marks
from omii.exams.models import PENDING, Answer, Attempt, Question
from omii.exams.submitting import record_submission
from omii.homework.models import Action, Check
from omii.homework.session import MOST_CHECKS, HomeworkSession
from omii.projects.models import Progress, Stage, StageState
from omii.projects.stages import StageProgress, stages_of

APPROVED_FROM = 0.5
"""A mark by hand below this credit sends the work back."""


class ProjectSession(HomeworkSession):
    def __init__(self, question: Question) -> None:
        attempt, problem = question.attempt, question.version.problem
        self.stages = stages_of(attempt.exam, problem, question.parts)
        self.progress = Progress.objects.filter(attempt=attempt).first() or Progress(attempt=attempt)
        self._part_of = {answer.key: problem.steps[answer.key].part for answer in question.fields}
        self._marks_by_texts: dict[frozenset[tuple[str, str]], dict[str, Mark]] = {}
        super().__init__(question)

    def steps_in(self, stage: Stage) -> list[Step]:
        return [step for step in self.solution.asked if self._part_of[step.key] == stage.letter]

    def marks_of(self, texts: Mapping[str, str]) -> dict[str, Mark]:
        """Each stage is marked from those before it alone, so that later mistakes never undo a finished one."""
        marks: dict[str, Mark] = {}
        so_far: dict[str, str] = {}
        for stage in self.stages:
            if own := {key: text for key, text in texts.items() if self._part_of[key] == stage.letter}:
                so_far |= own
                if (known := frozenset(so_far.items())) not in self._marks_by_texts:
                    self._marks_by_texts[known] = super().marks_of(so_far)
                marks |= {key: found for key, found in self._marks_by_texts[known].items() if key in own}
        return marks

    def tries_for(self, step: Step) -> int:
        """More tries than can be used, since a student who ran out could never reach the next stage."""
        return MOST_CHECKS + 1

    def is_right(self, key: str) -> bool:
        if key in self.answers and self.problem.steps[key].kind.by_hand:
            return (self.answers[key].manual_credit or 0) >= APPROVED_FROM
        return super().is_right(key) and key not in self.record.reopened

    def is_handed_in(self, key: str) -> bool:
        """Whether an answer that a person marks stands as it was sent to them."""
        record = self.record
        return record.checked.get(key) == record.typed[key] and key not in record.reopened

    def awaits_marking(self, key: str) -> bool:
        by_hand = self.problem.steps[key].kind.by_hand
        return by_hand and self.is_handed_in(key) and self.answers[key].manual_credit is None

    def is_done(self, step: Step) -> bool:
        """Whether an answer is right as it stands, and not only as it was last checked."""
        is_marked = self.answers[step.key].manual_credit is not None
        return self.is_right(step.key) and (is_marked or self.record.checked[step.key] == self.record.typed[step.key])

    def is_passed(self, stage: Stage) -> bool:
        """Whether the next stage may be worked on."""

        def need_not_wait(step: Step) -> bool:
            was_sent = step.key in self.record.checked and step.key not in self.record.reopened
            return step.kind.by_hand and (self.attempt.is_preview or (was_sent and not stage.waits))

        return all(self.is_done(step) or need_not_wait(step) for step in self.steps_in(stage))

    @property
    def passed(self) -> list[str]:
        """The letters of the stages before the current one."""
        letters = []
        for stage in self.stages:
            if not self.is_passed(stage):
                break
            letters.append(stage.letter)
        return letters

    @property
    def reached(self) -> list[str]:
        return [stage.letter for stage in self.stages[: len(self.passed) + 1]]

    @property
    def is_finished(self) -> bool:
        return all(map(self.is_done, self.solution.asked))

    def is_settled(self, key: str) -> bool:
        if key not in self.answers:
            return False
        part, passed = self._part_of[key], self.passed
        is_current = part not in passed and part == self.stages[len(passed)].letter
        if not (is_current or part in passed) or self.awaits_marking(key):
            return True
        return self.is_right(key) and not (is_current and self._may_choose_again(key))

    def _may_choose_again(self, key: str) -> bool:
        """Whether an accepted design choice may still be changed.

        It may until its stage is done. After that the teacher must have opened it, or a choice that it rests on.
        """
        if not self.problem.steps[key].kind.is_chosen or self.answers[key].manual_credit is not None:
            return False
        freed = {self.record.keys[check.answer_id] for check in self.record.checks if check.action == Action.REOPEN}
        was_done = StageProgress.of(self.progress.stages, self._part_of[key]).was_done
        return not (was_done and self.is_done(self.problem.steps[key]) and freed.isdisjoint(self._with_ancestors(key)))

    def _with_ancestors(self, key: str) -> set[str]:
        return {key, *self.problem.ancestors[key]}

    def unchecked(self, part: str = "") -> list[Step]:
        """The answers to check next. One that was opened again is among them, even if its text is the same."""
        new = super().unchecked(part)
        steps = (step for step in self.solution.asked if part in ("", step.part) and not self.is_settled(step.key))
        return [step for step in steps if step in new or step.key in self.record.reopened]

    def place_after(self, part: str) -> str:
        reached = self.reached
        return f"#stage-{reached[-1]}" if part != reached[-1] else ""

    def hand_in(self, part: str, unseen: Collection[str], at: datetime) -> list[Step]:
        """Send a stage's new essays and files to the teacher, and return them."""
        steps = [step for step in self.unchecked(part) if step.kind.by_hand and step.key not in unseen]
        steps = [step for step in steps if self._can_be_marked(step)]
        for step in steps:
            answer = self.answers[step.key]
            self.record.checked[step.key] = answer.text
            self.record.reopened.discard(step.key)
            self.new.append(Check(answer=answer, at=at, text=answer.text, status=Status.PENDING))
        return steps

    def _can_be_marked(self, step: Step) -> bool:
        text = self.record.typed[step.key]
        return not is_blank(text) and isinstance(step.read(text, "en"), Reading)

    def due(self, step: Step) -> datetime | None:
        return next(stage.due_at for stage in self.stages if stage.letter == self._part_of[step.key])

    def given_at(self, answer: Answer) -> datetime | None:
        """The time that decides lateness. Work that was right in time is not made late by being done again."""
        first = self.record.first_right.get(answer.key)
        return min(first, answer.changed_at) if first and answer.changed_at else answer.changed_at

    def set_points(self) -> None:
        self.question.points = float(sum(stage.points for stage in self.stages))
        for stage in self.stages:
            steps = self.steps_in(stage)
            for step in steps:
                self.answers[step.key].weight = float(stage.points) * step.points / sum(each.points for each in steps)

    def progress_in(self, stage: Stage) -> StageProgress:
        steps, was_done = self.steps_in(stage), StageProgress.of(self.progress.stages, stage.letter).was_done
        if stage.letter not in self.reached:
            return StageProgress(was_done=was_done)
        left = [step for step in steps if not self.is_done(step)]
        if all(self.awaits_marking(step.key) for step in left):
            times = [moment for step in steps if (moment := self.given_at(self.answers[step.key]))]
            state = StageState.AWAITING if left else StageState.DONE
            given_at = max(times).isoformat() if times else ""
            return StageProgress(state.value, given_at, was_done=was_done or self.is_passed(stage))
        is_returned = any(step.kind.by_hand and self.answers[step.key].manual_credit is not None for step in left)
        hardest = max(left, key=lambda step: len(self.record.misses.get(step.key, ())))
        state = StageState.RETURNED if is_returned else StageState.WORKING
        return StageProgress(state.value, "", len(self.record.misses.get(hardest.key, ())), hardest.key, was_done)

    def _stored_mark(self, key: str) -> tuple[str, float]:
        """The status and credit that the pages for marking by hand read while the project runs."""
        if self.problem.steps[key].kind.by_hand:
            return PENDING if self.is_handed_in(key) else "", 0.0
        found = self.marks.get(key) if self.record.checked.get(key) == self.record.typed[key] else None
        return (found.status.value, found.credit) if found else ("", 0.0)

    def _all_progress(self) -> dict[str, object]:
        return {stage.letter: self.progress_in(stage).stored() for stage in self.stages}

    @property
    def is_behind(self) -> bool:
        weights = [answer.weight for answer in self.answers.values()]
        self.set_points()
        is_reweighed = weights != [answer.weight for answer in self.answers.values()]
        return is_reweighed or self.is_finished or super().is_behind or self._all_progress() != self.progress.stages

    def store(self) -> None:
        """Store the progress, and submit the project once its last stage is done."""
        self.progress.stages = self._all_progress()
        self.progress.save()
        super().store()
        if self.attempt.submitted_at:
            return
        self.set_points()
        for key, answer in self.answers.items():
            answer.status, answer.credit = self._stored_mark(key)
        store_marks([self.question])
        if self.is_finished:
            self.attempt.submitted_at = timezone.now()
            record_submission(Attempt.objects.filter(pk=self.attempt.pk), at=self.attempt.submitted_at)
