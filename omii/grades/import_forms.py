"""The two steps of importing grades on a page: the file, and its preview."""

from dataclasses import astuple
from decimal import Decimal
from typing import Any

from django import forms
from django.core import signing
from django.utils.translation import gettext_lazy as _

from omii.courses.rosters.grid import MOST_BYTES, RosterError
from omii.grades.grade_files import FileRow, GradeFile, read_grade_file
from omii.grades.guessing import ColumnChoice
from omii.grades.importing import LEAVE_OUT, ImportPlan
from omii.grades.models import Holds
from omii.grades.titles import title_key
from omii.site.forms.editing import ActionForm
from omii.site.forms.fields import NumberField

_SALT = "omii.grades.import"


def sealed(file: GradeFile) -> str:
    """The file as read, to travel with its preview. Nothing is stored before the teacher agrees."""
    return signing.dumps(astuple(file), salt=_SALT, compress=True)


def unsealed(text: str) -> GradeFile | None:
    try:
        titles, rows, problems, notes = signing.loads(text, salt=_SALT)
    except signing.BadSignature:
        return None
    return GradeFile(titles, [FileRow(*row) for row in rows], problems, notes)


class UploadForm(ActionForm):
    file = forms.FileField(label=_("A spreadsheet or CSV file"), required=False)
    text = forms.CharField(
        label=_("Or paste the table, with its header"),
        required=False,
        strip=False,
        widget=forms.Textarea(attrs={"rows": 6}),
    )

    def clean(self) -> None:
        if self.errors:
            return
        file, text = self.cleaned_data["file"], self.cleaned_data["text"]
        if bool(file) == bool(text.strip()):
            raise forms.ValidationError(_("Choose a file or paste a table, one of the two."))
        try:
            self.read = read_grade_file(file.read(MOST_BYTES + 1) if file else text)
        except RosterError as error:
            raise forms.ValidationError(str(error)) from None


class PreviewForm(ActionForm):
    """What to make of each column of the file. `guessed` is the plan with nothing chosen."""

    skip = forms.BooleanField(label=_("Skip the rows of those who are not in the course"), required=False)

    def __init__(self, data: Any, file: GradeFile, guessed: ImportPlan) -> None:
        super().__init__(data)
        self.titles = dict(enumerate(file.titles))
        for n, title in self.titles.items():
            column, leave_out = guessed.columns.get(title), (LEAVE_OUT, _("Leave it out"))
            if column is None:
                choices = [("", "–"), leave_out]
            elif column.pk:
                choices = [(column.holds, _("Fill the column that exists")), leave_out]
            else:
                choices = [*Holds.choices, leave_out]
                self.fields[f"out_of_{n}"] = NumberField(
                    label=_("Out of"),
                    initial=column.out_of if column.holds in (Holds.POINTS, Holds.ATTENDANCE) else None,
                    required=False,
                    min_value=Decimal("0.01"),
                    max_value=1000,
                    decimal_places=2,
                )
            self.fields[f"holds_{n}"] = forms.ChoiceField(
                label=title, choices=choices, initial=column and column.holds, required=False
            )

    def columns(self) -> list[list[forms.BoundField]]:
        return [[self[name] for name in (f"holds_{n}", f"out_of_{n}") if name in self.fields] for n in self.titles]

    def choices(self) -> dict[str, ColumnChoice]:
        chosen = self.cleaned_data
        return {
            title_key(title): ColumnChoice(holds, chosen.get(f"out_of_{n}"))
            for n, title in self.titles.items()
            if (holds := chosen.get(f"holds_{n}"))
        }
