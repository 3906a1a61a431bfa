"""One question of homework, under the rules of practice with the teacher's number of tries."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import datetime

from django.utils.translation import gettext as _

from exercises.engine.marking import Mark, Status
from exercises.engine.quantity import Step
from exercises.engine.reading import Reading, is_blank
from omii.exams.grading import solved_by
from omii.exams.models import Answer, Question
from omii.homework.history import History
from omii.homework.models import Action, Check
from omii.practice.checking import NUMBERS, Checking
from omii.site.refusals import RefusedError

MOST_CHECKS = 5000
"""The most checked answers and hints in one problem of one attempt."""


class HomeworkSession(Checking):
    """The checks and hints of one question. They gather in `new`, and `store` writes them under the attempt's lock."""

    record: History

    def __init__(self, question: Question) -> None:
        self.question, self.attempt, self.exam = question, question.attempt, question.attempt.exam
        self.answers = {answer.key: answer for answer in question.fields}
        self.new: list[Check] = []
        self.basis = f"{question.key_version_id}:{self.exam.policy.tolerance}:{self.exam.calculations}"
        key = solved_by(question, question.key_version)
        # A corrected version may ask for more than the student was dealt.
        asked = tuple(step for step in key.problem.steps.values() if step.key in self.answers)
        history = History(question.fields, Check.objects.filter(answer__question=question))
        super().__init__(history, replace(key, asked=asked), self.exam.policy)

    def is_right(self, key: str) -> bool:
        return key in self._right or (key in self.answers and self.answers[key].manual_credit == 1)

    def is_settled(self, key: str) -> bool:
        return self.is_right(key) or (key in self.answers and not self.tries_left(self.problem.steps[key]))

    def is_known(self, key: str) -> bool:
        """Whether a hint may use the answer. One that ran out of tries stays hidden until the teacher releases it."""
        return self.is_right(key)

    def tries_for(self, step: Step) -> int:
        tries = 1 if step.kind.tries == 1 else self.exam.check_tries or 1
        return tries + self.record.carried[step.key]

    def next_answer(self, part: str) -> Step | None:
        steps = (step for step in self.open_in(part) if not (step.kind.by_hand or self.is_right(step.key)))
        return next(steps, None)

    def next_hint(self, step: Step) -> int:
        """The level of the hint that may be asked for now, or 0. The third would show the earlier answers."""
        level = self.record.hints.get(step.key, 0) + 1
        is_offered = self.exam.is_checked and self.exam.hints and level <= NUMBERS
        return level if is_offered and not (level == NUMBERS and self.route(step)[1]) else 0

    def is_dead_end(self, key: str) -> bool:
        """Whether a design choice meets its own conditions, and leaves a later step with no solution."""
        return key in self._dead_ends

    def unmade_choices(self, step: Step) -> list[Step]:
        """The design choices that an answer waits for. Without them it would be held to the model's."""

        def is_made(choice: Step) -> bool:
            is_coming = choice.part == step.part and not self.is_settled(choice.key)
            text = (self.record.typed if is_coming else self.record.checked).get(choice.key, "")
            return not is_blank(text) and isinstance(self.policy.read(choice, text, "en"), Reading)

        behind = (each for each in self.solution.asked if each.key in self.problem.ancestors[step.key])
        return [each for each in behind if each.kind.is_chosen and not (self.is_right(each.key) or is_made(each))]

    def due(self, step: Step) -> datetime | None:
        """When a step is due, before the student's extra days are added."""
        return self.exam.due_at

    def given_at(self, answer: Answer) -> datetime | None:
        """The time that decides whether an answer is late."""
        return answer.changed_at

    def set_points(self) -> None:
        """Set the points of the question and its answers in memory, where the test and not the template gives them."""

    def place_after(self, part: str) -> str:
        """Where the page goes after a check of this part, if not to its answers."""
        return ""

    def check(self, part: str, unseen: Collection[str], at: datetime) -> list[Step]:
        """Mark a part's new answers, except the `unseen` keys, and return them."""
        steps = [step for step in self.unchecked(part) if step.key not in unseen and not step.kind.by_hand]
        steps = [step for step in steps if not self.unmade_choices(step)]
        self._judge_and_log(steps, at)
        return steps

    def finish(self, at: datetime) -> None:
        """Take what was never checked as a last try."""
        typed, checked = self.record.typed, self.record.checked
        steps = [step for step in self.solution.asked if typed[step.key] != checked.get(step.key, "")]
        self._judge_and_log([step for step in steps if not step.kind.by_hand], at)

    def hint(self, key: str, level: int, at: datetime) -> None:
        if key in self.answers and level == self.next_hint(self.problem.steps[key]) and self.take_hint(key, level):
            self.new.append(Check(answer=self.answers[key], action=Action.HINT, at=at))

    @property
    def is_behind(self) -> bool:
        """Whether `store` would change anything that is already stored."""
        return any(answer.locked != self.is_settled(key) for key, answer in self.answers.items())

    def store(self) -> None:
        if self.new and len(self.record.checks) + len(self.new) > MOST_CHECKS:
            cause = _("A problem takes at most %(limit)s checks and hints. Your answers are saved. Tell your teacher.")
            raise RefusedError(cause % {"limit": MOST_CHECKS})
        Check.objects.bulk_create(self.new)
        self.new = []
        changed = [answer for key, answer in self.answers.items() if answer.locked != self.is_settled(key)]
        for answer in changed:
            answer.locked = not answer.locked
        Answer.objects.bulk_update(changed, ["locked"])

    def _judge_and_log(self, steps: Sequence[Step], at: datetime) -> None:
        for step in steps:
            self.record.last.pop(step.key, None)
            self.record.reopened.discard(step.key)
        missed = self.judge(steps) if steps else []
        for step in steps:
            answer, found = self.answers[step.key], self.marks.get(step.key, Mark(Status.BLANK))
            check = Check(answer=answer, at=at, text=answer.text, typed_at=answer.changed_at, basis=self.basis)
            check.value, check.status = self.tried(step.key), found.status
            check.is_right, check.used_try = self.is_right(step.key), step in missed
            self.record.last[step.key] = check
            self.new.append(check)

    def _marked(self) -> dict[str, Mark]:
        marks, chosen = self.marks_of(self.record.checked), self.chosen.choices
        self._right: set[str] = set()
        self._dead_ends: set[str] = set()
        has_mistake = False
        for step in self.solution.asked:
            if (found := marks.get(step.key)) is None:
                continue
            if found.status is Status.FOLLOW_THROUGH and self._is_out_of_tries(step):
                # Otherwise a student could change an earlier answer to fit this wrong one, and win its points back.
                found = marks[step.key] = Mark(Status.WRONG, read=found.read)
            if step.kind.is_chosen:
                is_right = step.key in chosen
                if found.status is Status.CORRECT and not is_right:
                    self._dead_ends.add(step.key)
            else:
                # With no mistake before it, follow-through comes only from rounding, and there is nothing to mend.
                is_right = found.status is Status.CORRECT or (found.status is Status.FOLLOW_THROUGH and not has_mistake)
            if is_right:
                self._right.add(step.key)
            elif found.status is not Status.INVALID and self.answers[step.key].manual_credit != 1:
                has_mistake = True
        return marks

    def _is_out_of_tries(self, step: Step) -> bool:
        return self.exam.is_checked and not self.tries_left(step)


SESSIONS: dict[str, type[HomeworkSession]] = {}
"""The session class of each kind of test that has rules of its own. Projects add theirs."""


def session_for(question: Question) -> HomeworkSession:
    return SESSIONS.get(question.attempt.exam.kind, HomeworkSession)(question)
