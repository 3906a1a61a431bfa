from collections.abc import Sequence
from decimal import Decimal

from django import forms
from django.db import transaction
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from exercises.engine.problem import Problem
from omii.exams.feedback_forms import NOT_WITHIN, is_within
from omii.exams.models import Exam
from omii.projects.models import Stage
from omii.projects.stages import answers_in, stages_of
from omii.site.forms.editing import EditForm
from omii.site.forms.fields import MomentField, NumberField

LONGEST_TEXT = 2000
MOST_POINTS = 300


class StagesForm(EditForm, forms.Form):
    def __init__(self, data: QueryDict | None, exam: Exam, problem: Problem) -> None:
        super().__init__(data)
        self.exam, self.stages = exam, stages_of(exam, problem)
        for stage in self.stages:
            letter = stage.letter
            self.fields[f"due_at-{letter}"] = MomentField(label=_("Due"), required=False, initial=stage.due_at)
            self.fields[f"points-{letter}"] = NumberField(
                label=_("Points"),
                min_value=Decimal("0.01"),
                max_value=MOST_POINTS,
                decimal_places=2,
                initial=stage.points,
            )
            if stage is not self.stages[-1] and any(step.kind.by_hand for step in answers_in(problem, letter)):
                label = _("The next stage waits for my approval")
                self.fields[f"waits-{letter}"] = forms.BooleanField(label=label, required=False, initial=stage.waits)

    def rows(self) -> list[tuple[Stage, Sequence[forms.BoundField]]]:
        return [(stage, [field for field in self if field.name.endswith(f"-{stage.letter}")]) for stage in self.stages]

    def clean(self) -> None:
        before = None
        for name in (f"due_at-{stage.letter}" for stage in self.stages):
            if not (due_at := self.cleaned_data.get(name)):
                continue
            if not is_within(due_at, self.exam.opens_at, self.exam.closes_at):
                self.add_error(name, NOT_WITHIN)
            elif before and due_at < before:
                self.add_error(name, _("A stage cannot be due before the one that it follows."))
            before = due_at

    @transaction.atomic
    def save(self) -> None:
        for stage in self.stages:
            names = ("due_at", "points", "waits")
            values = {name: self.cleaned_data.get(f"{name}-{stage.letter}", getattr(stage, name)) for name in names}
            Stage.objects.update_or_create(exam=self.exam, letter=stage.letter, defaults=values)
        self.exam.items.update(points=sum(self.cleaned_data[f"points-{stage.letter}"] for stage in self.stages))


class RequestForm(forms.Form):
    reason = forms.CharField(
        label=_("Why do you want to change it?"), max_length=LONGEST_TEXT, widget=forms.Textarea({"rows": 3})
    )


class DecisionForm(forms.Form):
    reply = forms.CharField(
        label=_("Reply to the student"), required=False, max_length=LONGEST_TEXT, widget=forms.Textarea({"rows": 2})
    )
    decision = forms.ChoiceField(choices=[("grant", "grant"), ("refuse", "refuse")])
