"""A sheet made ready for the marking page. Its fields are the student, and each answer's text and tick."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from django.core.exceptions import ValidationError
from django.template.loader import render_to_string
from django.utils.translation import get_language

from exercises.engine.marking import as_chosen
from exercises.engine.quantity import Step
from exercises.engine.question import Part
from exercises.engine.solving import Solution
from exercises.typesetting.ranges import KeyLine, key_lines
from omii.exams.dealing import voided_in
from omii.exams.grading import questions_of, solved_by
from omii.exams.models import Answer
from omii.sheets.keys import corrected_keys, present_key
from omii.sheets.marking import Place
from omii.sheets.models import Sheet
from omii.sheets.variants import variants_of_sheet, versions_of
from omii.site.answers.presenting import Control, Entry, ProblemView, prefix_at
from omii.site.forms.fields import NumberField

CREDITS = {"right": 1.0, "wrong": 0.0, "25": 0.25, "50": 0.5, "75": 0.75}
"""What each tick gives."""
STUDENT = "student"


@dataclass(frozen=True)
class Line:
    """One answer on the marking page, with its key and its tick."""

    place: Place
    entry: Entry
    key: KeyLine
    answer: Answer | None
    tick: str

    @property
    def tick_name(self) -> str:
        return f"tick-{self.entry.name}"

    @property
    def tick_control(self) -> Control:
        return Control.by_name(render_to_string("sheets/_ticks.html", {"line": self}), self.tick_name, self.tick)

    @property
    def right(self) -> str:
        return self.key.written(get_language())

    @property
    def accepted(self) -> str:
        return self.key.written_range(get_language())

    @property
    def credit(self) -> float | None:
        """What the tick gives, or the percentage that was typed for an answer that is marked by hand."""
        if not self.entry.step.kind.by_hand:
            return CREDITS.get(self.tick)
        try:
            return float(NumberField(min_value=0, max_value=100).clean(self.tick)) / 100
        except ValidationError:
            return None

    @property
    def is_unreadable(self) -> bool:
        has_bad_credit = self.entry.step.kind.by_hand and bool(self.tick.strip()) and self.credit is None
        return self.entry.echo.kind == "unreadable" or has_bad_credit

    def drafted(self, draft: Mapping[str, str], key: KeyLine) -> "Line":
        entry = replace(self.entry, typed=draft.get(self.entry.name, self.entry.typed))
        return replace(self, entry=entry, key=key, tick=draft.get(self.tick_name, self.tick))


@dataclass(frozen=True)
class SheetProblem:
    position: int
    shown: ProblemView
    points: float
    voided: bool
    parts: list[tuple[Part, list[Line]]]
    key: Solution
    """The present key, before any of the student's design choices."""

    def drafted(self, draft: Mapping[str, str]) -> "SheetProblem":
        """The problem with the draft's texts, and with its key going on from the design choices among them."""
        lines, policy = lines_of([self]), self.shown.policy
        typed = {line.entry.field.key: draft.get(line.entry.name, line.entry.typed) for line in lines}
        chosen = key_lines(as_chosen(self.key, typed, policy), policy, [line.entry.step for line in lines])
        keys = {line.step.key: line for line in chosen}
        parts = [(part, [n.drafted(draft, keys[n.entry.field.key]) for n in lines]) for part, lines in self.parts]
        return replace(self, parts=parts)


class MarkingPage:
    """A sheet's fields. `draft` holds, by the name of its control, each that has changed since the marks were saved."""

    def __init__(self, sheet: Sheet, draft: Mapping[str, str] | None = None) -> None:
        self.sheet, self.draft, self._stored_problems = sheet, draft or {}, problems_on(sheet)
        self.owner_id = sheet.attempt.student_id if sheet.attempt else None

    @cached_property
    def stored(self) -> dict[str, str]:
        """The text of every field, as the sheet was last marked."""
        texts = {STUDENT: str(self.owner_id or self.sheet.student_id or "")}
        for line in lines_of(self._stored_problems):
            texts |= {line.entry.name: line.entry.typed, line.tick_name: line.tick}
        return texts

    @property
    def steps(self) -> dict[str, Step]:
        return {line.entry.name: line.entry.step for line in lines_of(self._stored_problems)}

    @property
    def student(self) -> str:
        return self.draft.get(STUDENT, self.stored[STUDENT])

    @property
    def work_of_markers(self) -> dict[str, str]:
        """What people have typed and ticked, without the student and the ticks that only show an automatic mark."""
        lines = lines_of(self._stored_problems)
        texts = {line.entry.name: line.entry.typed for line in lines}
        texts |= {n.tick_name: n.tick for n in lines if n.answer and n.answer.manual_credit is not None}
        return {name: text for name, text in {**texts, **self.draft}.items() if text and name != STUDENT}

    @property
    def is_newly_blank(self) -> bool:
        """Whether saving would give the lowest grade for a sheet with nothing on it, which it had not before."""

        def is_blank(texts: Mapping[str, str]) -> bool:
            return not any(text.strip() for name, text in texts.items() if name != STUDENT)

        was_saved_so = self.owner_id and self.student == str(self.owner_id) and is_blank(self.stored)
        awaits_person = all(step.kind.by_hand for step in self.steps.values())
        return is_blank({**self.stored, **self.draft}) and not was_saved_so and not awaits_person

    @property
    def problems(self) -> list[SheetProblem]:
        return [problem.drafted(self.draft) for problem in self._stored_problems]


def problems_on(sheet: Sheet) -> list[SheetProblem]:
    """The sheet's problems, with the answers that it was last marked by."""
    exam, problems = sheet.batch.exam, []
    voided, corrected = voided_in(exam), corrected_keys(exam)
    questions = questions_of(sheet.attempt) if sheet.attempt else []
    for position, drawn in enumerate(variants_of_sheet(sheet, versions_of(sheet.batch)), 1):
        question = questions[position - 1] if questions else None
        answers = {answer.key: answer for answer in question.fields} if question else {}
        key = (
            solved_by(question, question.key_version)
            if question
            else present_key(drawn, corrected.get(drawn.version.pk))
        )
        typed = {key: answer.text for key, answer in answers.items()}
        chosen = as_chosen(key, typed, exam.policy)
        keys = {line.step.key: line for line in key_lines(chosen, exam.policy, drawn.solution.asked)}
        shown = ProblemView(drawn.solution, prefix_at(position), typed, policy=exam.policy)
        parts = [
            (part, [_line(position, entry, keys[entry.field.key], answers.get(entry.field.key)) for entry in entries])
            for part, entries in shown.parts
        ]
        problems.append(SheetProblem(position, shown, drawn.points, drawn.version.template_id in voided, parts, key))
    return problems


def lines_of(problems: list[SheetProblem]) -> list[Line]:
    return [line for problem in problems for _, lines in problem.parts for line in lines]


def _line(position: int, entry: Entry, key: KeyLine, answer: Answer | None) -> Line:
    """An answer left blank, or a credit that no tick gives, has no tick."""
    is_marked = answer is not None and (answer.manual_credit is not None or answer.text)
    tick = {credit: tick for tick, credit in CREDITS.items()}.get(answer.earned, "") if answer and is_marked else ""
    if entry.step.kind.by_hand:  # Its field takes a percentage.
        tick = f"{100 * answer.manual_credit:.4g}" if answer and answer.manual_credit is not None else ""
    return Line((position, entry.field.key), entry, key, answer, tick)
