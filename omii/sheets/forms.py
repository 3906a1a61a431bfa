import uuid
from typing import Any, cast

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.typesetting.paper import MOST_SHEETS, MOST_WORKING, Heading
from omii.accounts.models import User
from omii.courses.groups import in_groups
from omii.courses.models import Course, Enrolment
from omii.courses.staff import assistant_in, within_reach
from omii.exams.models import Exam
from omii.exams.results import class_of
from omii.sheets.batches import Order
from omii.sheets.codes import CodeError, read_sheet_code
from omii.sheets.marking_page import MarkingPage
from omii.sheets.models import Packing
from omii.sheets.rooms import read_rooms
from omii.site.alphabet import SortKey

CLASS, NOBODY, GROUP = "class", "nobody", "group:"


class OrderForm(forms.Form):
    named = forms.ChoiceField(label=_("Named sheets"), initial=CLASS)
    anonymous = forms.IntegerField(
        label=_("Sheets without a name"),
        help_text=_("Students write their names in, and you choose the student when you mark."),
        min_value=0,
        max_value=MOST_SHEETS,
        initial=0,
        required=False,
    )
    packing = forms.ChoiceField(label=_("Files"), choices=Packing, initial=Packing.PDF, widget=forms.RadioSelect)
    institution = forms.CharField(label=_("Institution"), max_length=120, required=False)
    date = forms.DateField(
        label=_("Date of the exam"), required=False, widget=forms.DateInput(format="%Y-%m-%d", attrs={"type": "date"})
    )
    lang = forms.ChoiceField(label=_("Language of the sheets"), choices=settings.LANGUAGES)
    working = forms.TypedChoiceField(
        label=_("Space for working under each problem"),
        choices=[(0, _("None")), *((size, f"{size} cm") for size in (4, 8, 12, MOST_WORKING))],
        coerce=int,
        required=False,
    )
    rooms = forms.CharField(
        label=_("Rooms"),
        help_text=_("One on each line, with its number of seats, such as “A101, 40”. They are filled in this order."),
        max_length=5000,
        required=False,
        widget=forms.Textarea(attrs={"rows": 3}),
    )
    request_id = forms.UUIDField(widget=forms.HiddenInput, required=False)

    def __init__(self, exam: Exam, data: Any = None) -> None:
        last = exam.course.exams.exclude(batches=None).order_by("-batches").values_list("batches__heading", flat=True)
        initial = {
            "institution": (last.first() or {}).get("institution") or settings.INSTITUTION,
            "date": timezone.localdate(exam.opens_at) if exam.opens_at else None,
            "lang": get_language(),
            "request_id": uuid.uuid4(),
        }
        super().__init__(data, initial=initial)
        self.exam = exam
        groups = class_of(exam).groups()
        self.fields["named"].choices = [  # type: ignore[attr-defined]
            (CLASS, _("For the whole class (%(count)s)") % {"count": class_of(exam).count()}),
            *((GROUP + group, _("For group %(group)s") % {"group": group}) for group in groups),
            (NOBODY, _("No named sheets")),
        ]

    def clean_rooms(self) -> list[tuple[str, int]]:
        return read_rooms(self.cleaned_data["rooms"])

    def clean(self) -> None:
        if self.errors:
            return
        named, students = self.cleaned_data["named"], class_of(self.exam)
        if named != CLASS:
            students = students.none() if named == NOBODY else students.filter(in_groups(named.removeprefix(GROUP)))
        self.students = list(students)
        count = len(self.students) + (self.cleaned_data["anonymous"] or 0)
        if not count:
            self.add_error("anonymous", _("There is no student to name, so say how many sheets you want."))
        elif count > MOST_SHEETS:
            self.add_error(None, _("Ask for fewer sheets at a time: the limit is %(most)s.") % {"most": MOST_SHEETS})
        elif 0 < (seats := sum(size for _name, size in self.cleaned_data["rooms"])) < count:
            message = _("There are too few seats. Seats: %(seats)s. Sheets: %(sheets)s.")
            self.add_error("rooms", message % {"seats": seats, "sheets": count})

    def order(self, site: str) -> Order:
        data, exam = self.cleaned_data, self.exam
        date = data["date"].strftime("%d.%m.%Y" if data["lang"] == "ro" else "%Y-%m-%d") if data["date"] else ""
        course, anonymous = exam.course.name, data["anonymous"] or 0
        working = data["working"] or 0
        heading = Heading(exam.title, data["lang"], data["institution"], course, date, exam.minutes, working)
        return Order(heading, self.students, anonymous, data["packing"], site, data["request_id"], data["rooms"])


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Code of the sheet"),
        help_text=_("Type it, or scan the QR code with a hand scanner or a phone's camera."),
        max_length=400,
        widget=forms.TextInput(attrs={"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}),
    )

    def clean_code(self) -> str:
        try:
            return read_sheet_code(self.cleaned_data["code"])
        except CodeError as error:
            raise forms.ValidationError(str(error)) from None


class StudentField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def __init__(self) -> None:
        super().__init__(
            Enrolment.objects.none(),
            label=_("Student"),
            empty_label=_("Choose the student"),
            to_field_name="student_id",
        )

    def offer(self, course: Course, marker: User) -> None:
        """List the students whom the marker reaches."""
        everyone = within_reach(course.enrolments.all(), assistant_in(course, marker)).select_related("student")
        self.queryset = everyone.order_by(SortKey("student__last_name"), SortKey("student__first_name"))

    def label_from_instance(self, obj: Enrolment) -> str:
        return ", ".join(filter(None, (str(obj.student), obj.group, obj.student.student_id)))


class WriterForm(forms.Form):
    """Who wrote the sheet."""

    student = StudentField()
    again = forms.BooleanField(label=_("Count this sheet as another try"), required=False)
    blank = forms.BooleanField(label=_("The student handed in a blank sheet"), required=False)

    def __init__(self, page: MarkingPage, sent: QueryDict | None, marker: User) -> None:
        """The student is the page's, who may have been chosen in an earlier request."""
        data = (
            None if sent is None else {"student": page.student, "again": sent.get("again"), "blank": sent.get("blank")}
        )
        super().__init__(data, initial={"student": page.student})
        self.exam, self.owner_id = page.sheet.batch.exam, page.owner_id
        self.is_newly_blank = page.is_newly_blank
        cast(StudentField, self.fields["student"]).offer(self.exam.course, marker)

    def clean(self) -> None:
        if self.is_newly_blank and not self.cleaned_data["blank"]:
            self.add_error(
                "blank",
                _("Nothing is filled in, which gives the lowest grade. If the student was absent, do not save."),
            )
        enrolment = self.cleaned_data.get("student")
        if not enrolment or enrolment.student_id == self.owner_id or self.cleaned_data["again"]:
            return
        if self.exam.attempts.filter(student=enrolment.student, is_preview=False).exists():
            self.add_error("again", _("This student already has an attempt at this test. Is it the right student?"))
