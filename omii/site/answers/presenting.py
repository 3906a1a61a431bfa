"""A variant made ready for templates/problems/, which every page that shows a problem uses."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from django.template.loader import render_to_string
from django.utils.translation import get_language

from exercises.corrections import has_corrections
from exercises.diagrams import right_diagram
from exercises.engine.answers.base import ParseFeedback
from exercises.engine.marking import DEFAULT_POLICY, Mark, Policy, as_chosen
from exercises.engine.quantity import Step
from exercises.engine.question import Field, Part, Question, question
from exercises.engine.solving import Solution
from exercises.engine.worked import Worked, worked
from exercises.figures import Drawing
from exercises.illustration import illustrate
from omii.site.answers.feedback import feedback_on
from omii.site.answers.saving import Address, revision_of


def prefix_at(position: int) -> str:
    """What the names of a problem's controls begin with, on a page of several problems."""
    return f"q{position}"


@dataclass(frozen=True)
class Control:
    """A field that saves itself, as problems/_answer.html shows it."""

    html: str
    name: str
    typed: str
    address: Address
    revision: int

    @classmethod
    def by_name(cls, html: str, name: str, typed: str) -> "Control":
        """Make the control of an answer that has no row of its own in the database."""
        return cls(html, name, typed, name, revision_of(typed))


@dataclass(frozen=True)
class Entry:
    """One answer field, with whatever the viewer may know about it."""

    field: Field
    step: Step
    name: str
    """The name of the form control, which is unique on the page."""
    typed: str = ""
    mark: Mark | None = None
    key: str = ""
    """The right answer, or empty while it is not released."""
    policy: Policy = DEFAULT_POLICY
    topic: str = ""
    """The topic of its problem, whose lesson explains a named slip."""

    @property
    def echo(self) -> ParseFeedback:
        return feedback_on(self.step, self.typed, self.policy)

    @property
    def typed_label(self) -> str:
        return dict(self.field.choices).get(self.typed, self.typed)

    @property
    def in_words(self) -> str:
        return self.step.kind.answer_text(self.step, self.typed, get_language())

    @property
    def input(self) -> str:
        """The kind's widget, holding what was typed."""
        return _input(self) if self.typed else _blank_input(self.field, self.step, self.name, get_language())

    @property
    def page_text(self) -> str:
        return self.step.kind.page_text(self.typed)

    @property
    def control(self) -> Control:
        return Control.by_name(self.input, self.name, self.page_text)

    @property
    def result_template(self) -> str:
        return f"answers/{self.step.kind.kind}_result.html"


def _input(entry: Entry) -> str:
    return render_to_string(f"answers/{entry.step.kind.kind}_input.html", {"entry": entry})


# A class that starts an exam together meets the same blank fields again and again.
@lru_cache(maxsize=2048)
def _blank_input(of: Field, step: Step, name: str, lang: str) -> str:
    return _input(Entry(of, step, name))


@dataclass
class ProblemView:
    """One problem as a page shows it. It gives the solution only if `released`, so no template leaks it by mistake."""

    _solution: Solution
    prefix: str = "answer"
    typed: Mapping[str, str] = field(default_factory=dict)
    marks: Mapping[str, Mark] = field(default_factory=dict)
    released: bool = False
    _key: Solution | None = None
    """The solution by a corrected template, after a regrade."""
    policy: Policy = DEFAULT_POLICY

    @cached_property
    def question(self) -> Question:
        return question(self._solution, get_language())

    @cached_property
    def drawing(self) -> Drawing | None:
        return illustrate(self._solution, get_language())

    @cached_property
    def parts(self) -> list[tuple[Part, list[Entry]]]:
        return [(part, [self.entry(f) for f in part.fields]) for part in self.question.parts]

    @cached_property
    def _chosen(self) -> Solution:
        """The key, as it goes on from the student's design choices."""
        return as_chosen(self._key or self._solution, self.typed, self.policy)

    def entry(self, of: Field) -> Entry:
        step, keyed = (each.problem.steps[of.key] for each in (self._solution, self._key or self._solution))
        right = keyed.kind.key_text(keyed, self._chosen, get_language()) if self.released else ""
        typed, mark = self.typed.get(of.key, ""), self.marks.get(of.key)
        topic = self._solution.problem.template.topic
        return Entry(of, step, f"{self.prefix}-{of.key}", typed, mark, right, self.policy, topic)

    @cached_property
    def worked(self) -> Worked | None:
        return worked(self._chosen, get_language()) if self.released else None

    @cached_property
    def solved_drawing(self) -> Drawing | None:
        """The solution's drawing, where it adds something to the question's."""
        drawing = illustrate(self._chosen, get_language(), solved=True) if self.released else None
        return drawing if drawing != self.drawing else None

    @cached_property
    def solved_diagrams(self) -> list[tuple[str, Drawing]]:
        """The right diagram of each diagram step, with that step's key."""
        key = self._chosen
        steps = key.problem.steps.values() if self.released else ()
        return [(step.key, drawing) for step in steps if (drawing := right_diagram(step, key, get_language()))]

    @property
    def erratum(self) -> str:
        """The anchor on the errata page, where the printed course differs from this problem's answers."""
        problem_id = self._solution.problem.id
        return problem_id if self.released and has_corrections(problem_id) else ""
