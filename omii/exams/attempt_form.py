"""The form of a running attempt."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from omii.exams.dealing import voided_in
from omii.exams.grading import questions_of
from omii.exams.models import Attempt, Question
from omii.exams.prepared import Rendered, render_question, rendered_for
from omii.site.answers.presenting import Control, ProblemView, prefix_at
from omii.site.html_cache import PlaceholderCache

_blank_problems = PlaceholderCache()


@dataclass
class QuestionForm:
    question: Question
    voided: bool
    ahead: Rendered | None
    """The blank question, where the worker has rendered it."""

    @cached_property
    def shown(self) -> ProblemView:
        typed = {answer.key: answer.text for answer in self.question.fields}
        policy = self.question.attempt.exam.policy
        return ProblemView(self.question.solution(), prefix_at(self.question.position), typed, policy=policy)

    @cached_property
    def rendered(self) -> Rendered:
        if not (self.ahead and self.ahead.statement):
            return render_question(self.shown)
        is_blank = not any(answer.text for answer in self.question.fields)
        return self.ahead if is_blank else render_question(self.shown, self.ahead.statement)

    @property
    def title(self) -> str:
        return self.rendered.title

    @property
    def html(self) -> SafeString:
        """The whole problem as HTML.

        Untouched problems differ between students only in their statement and their ids, so the rest is cached.
        """
        question, rendered = self.question, self.rendered
        own: list[Any] = [rendered.statement, question.pk, *(answer.pk for answer in question.fields)]
        if question.flagged or any(answer.text or answer.revision for answer in question.fields):
            return self._render(*own)
        widgets = tuple((heading, *inputs.items()) for heading, inputs in rendered.parts)
        heading = question.position, rendered.title, question.points, self.voided
        keys = tuple(answer.key for answer in question.fields)
        return _blank_problems.fill((get_language(), heading, widgets, keys), self._render, own)

    def _render(self, statement: object, question_id: object, *answer_ids: int) -> SafeString:
        answers, prefix = {answer.key: answer for answer in self.question.fields}, prefix_at(self.question.position)
        ids = dict(zip(answers, answer_ids, strict=True))

        def control(key: str, html: str) -> Control:
            answer = answers[key]
            typed = answer.text and self.question.version.problem.steps[key].kind.page_text(answer.text)
            return Control(html, f"{prefix}-{key}", typed, ids[key], answer.revision)

        parts = [(heading, [control(*each) for each in inputs.items()]) for heading, inputs in self.rendered.parts]
        context = {"page": self, "statement": statement, "question_id": question_id, "parts": parts}
        return render_to_string("exams/_problem.html", context)


def forms_of(attempt: Attempt) -> list[QuestionForm]:
    voided, ahead = voided_in(attempt.exam), rendered_for(attempt)
    return [QuestionForm(q, q.version.template_id in voided, ahead.get(q.position)) for q in questions_of(attempt)]
