"""The rules of working on one variant: tries, hints, and what counts. It never stores the attempt."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from exercises.engine.quantity import Step
from exercises.engine.reading import is_blank
from exercises.engine.solving import Solution
from omii.practice.checking import NUMBERS, SOLUTION, Checking
from omii.practice.models import Outcome, PracticeAttempt
from omii.site.answers.saving import Edit, Saved, save_text

PREFIX = "answer"
SOLVED_PERCENT = 80


class PracticeSession(Checking):
    def __init__(self, attempt: PracticeAttempt) -> None:
        self.attempt, solution = attempt, attempt.solution()
        self.is_long = bool(solution.parts)
        super().__init__(attempt, solution)

    @property
    def inner_steps(self) -> list[Step]:
        """What a short problem can be opened into: the steps that its answers rest on."""
        behind = {key for step in self.solution.asked for key in self.problem.ancestors[step.key]}
        steps = self.problem.steps.values()
        return [] if self.is_long else [step for step in steps if step.key in behind and step.show and not step.asked]

    @property
    def on_page(self) -> Solution:
        """The solution with every step that has a field as asked."""
        wanted = [*self.solution.asked, *(self.inner_steps if self.attempt.in_steps else [])]
        return replace(self.solution, asked=tuple(s for s in self.problem.steps.values() if s in wanted))

    @property
    def scored(self) -> list[Step]:
        """The answers that count. Nobody marks by hand in practice, so the learner compares those with the model."""
        return [step for step in self.solution.asked if not step.kind.by_hand]

    @property
    def is_finished(self) -> bool:
        return all(self.is_settled(step.key) for step in self.solution.asked)

    def is_settled(self, key: str) -> bool:
        return self.is_right(key) or key in self.attempt.shown or self._is_written(key)

    def _is_written(self, key: str) -> bool:
        """Whether an answer that a person would mark is ready to be compared with the model."""
        is_done = self.attempt.hints.get(key) == SOLUTION or not is_blank(self.attempt.checked.get(key, ""))
        return self.problem.steps[key].kind.by_hand and is_done

    def on_paper(self, part: str) -> list[Step]:
        """A part's open answers that cannot be given here, since practice takes no files."""
        return [step for step in self.open_in(part) if step.kind.takes_files]

    def write(self, typed: Mapping[str, str]) -> None:
        """Put texts into the open fields, whatever stood there."""
        self.save([Edit(f"{PREFIX}-{key}", text, None) for key, text in typed.items()])

    def open_fields(self, prefix: str = PREFIX) -> dict[str, Step]:
        """The steps that can still be answered, by the name of their control."""
        return {f"{prefix}-{step.key}": step for step in self.on_page.asked if not self.is_settled(step.key)}

    def save(self, edits: Iterable[Edit], prefix: str = PREFIX) -> list[Saved]:
        """Apply the edits that are for open fields. Any other is dropped, or it would be marked."""
        steps, attempt = self.open_fields(prefix), self.attempt
        named = [(step, edit) for edit in edits if (step := steps.get(str(edit.answer_id)))]
        return [save_text(attempt.typed, attempt.writers, step.key, edit, step) for step, edit in named]

    def check(self, unseen: Collection[str] = (), part: str = "") -> list[Step]:
        """Mark what is written, in one part or in all, except the `unseen` keys. Returns the steps that were new."""
        changed = [step for step in self.unchecked(part) if step.key not in unseen]
        self.judge(changed)
        asked = [step for step in changed if step in self.solution.asked]
        self.attempt.earned += [s.key for s in asked if self.is_right(s.key) and self.tries_left(s)]
        return changed

    def hint(self, key: str, level: int) -> None:
        if not (answer := self.take_hint(key, level)):
            return
        if level >= NUMBERS:
            self._give_away(self.route(answer)[1])
        if level == SOLUTION:
            self._give_away([answer] if self.is_long else self.scored)

    def compare(self, key: str) -> None:
        """Show the model of an answer that the learner has worked on paper."""
        if (step := self.problem.steps.get(key)) and step in self.on_paper(step.part):
            self.attempt.hints[key] = SOLUTION

    def give_up(self) -> None:
        self._give_away(self.solution.asked)

    @property
    def outcome(self) -> Outcome:
        if not self.scored:
            if self.attempt.shown:
                return Outcome.MISSED
            return Outcome.SOLVED if self.is_finished else Outcome.STARTED
        if 100 * len(self.attempt.earned) >= SOLVED_PERCENT * len(self.scored):
            return Outcome.SOLVED
        # A problem is missed only once the answers that can still count are too few to solve it.
        left = [step for step in self.scored if self.tries_left(step) and not self.is_settled(step.key)]
        can_be_solved = 100 * (len(self.attempt.earned) + len(left)) >= SOLVED_PERCENT * len(self.scored)
        return Outcome.STARTED if can_be_solved else Outcome.MISSED

    def _give_away(self, steps: Iterable[Step]) -> None:
        self.attempt.shown += [step.key for step in steps if not self.is_settled(step.key)]
