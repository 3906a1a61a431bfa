"""A supervisor's actions on a room, or on the students ticked in the live results."""

from datetime import datetime

from django.contrib import messages
from django.http import HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from omii.accounts.access import Request, for_teachers
from omii.exams import pausing
from omii.exams.announcing import announce
from omii.exams.extending import give_time
from omii.exams.models import Exam
from omii.exams.room import room_of
from omii.exams.schedule import shows_solutions
from omii.exams.time_forms import AnnouncementForm, GiveTimeForm, PauseForm, ResumeForm, RoomForm
from omii.exams.views import time_messages
from omii.exams.views.access import staffed, supervised
from omii.site.ids import read_id
from omii.site.refusals import RefusedError

FORMS: dict[str, type[RoomForm]] = {
    "time": GiveTimeForm,
    "pause": PauseForm,
    "resume": ResumeForm,
    "announce": AnnouncementForm,
}
MOST_NAMED = 100


@for_teachers
def room(request: Request, exam_id: int) -> HttpResponse:
    """The address says what to do and to whom. The page shows who that is, and a POST does it."""
    (exam, assistant), now = staffed(request, exam_id), timezone.now()
    students = supervised(request, exam, assistant).found_by(request.GET.get("q", ""))
    ticked = "student" in request.GET
    if ticked:
        students = students.filter(student__in=list(filter(None, map(read_id, request.GET.getlist("student")))))
    action = asked if (asked := request.GET.get("do", "")) in FORMS else "time"
    data = request.POST if request.method == "POST" else None
    form = FORMS[action](data, room_of(exam, students, now), ticked=ticked, at=now)
    kept = QueryDict(mutable=True)
    kept.update({name: request.GET[name] for name in ("group", "q") if request.GET.get(name)})
    back = f"{reverse('exams:results', args=[exam.pk])}?{kept.urlencode()}".rstrip("?")
    if form.is_valid():
        try:
            _act(request, exam, form, now)
            return redirect(back)
        except RefusedError as cause:
            form.add_error(None, str(cause))
    seats = form.listed()
    may_reopen = action == "time" and any(seat.attempt and seat.attempt.has_timed_out(now) for seat in seats)
    context = {
        "exam": exam,
        "tab": "results",
        "action": action,
        "form": form,
        "seats": seats[:MOST_NAMED],
        "count": len(seats),
        "more": max(len(seats) - MOST_NAMED, 0),
        "back": back,
        "now": now,
        "released": may_reopen and shows_solutions(exam, now),
    }
    return render(request, "exams/room.html", context)


def _act(request: Request, exam: Exam, form: RoomForm, at: datetime) -> None:
    students, data, by = [seat.enrolment.student_id for seat in form.chosen()], form.cleaned_data, request.user
    if not students:
        raise RefusedError(_("There is nobody to whom this applies now, so nothing changed."))
    if isinstance(form, GiveTimeForm):
        given = give_time(exam, data["minutes"], students=students, by=by, at=at, reason=data["reason"])
        tell = messages.success if any(each.gained for each in given.values()) else messages.warning
        tell(request, time_messages.time_given(given, data["minutes"]))
    elif isinstance(form, PauseForm):
        number = pausing.pause(exam, students=students, by=by, at=at, reason=data["reason"])
        messages.success(request, _("Clocks stopped: %(number)s.") % {"number": number})
    elif isinstance(form, ResumeForm):
        number = pausing.resume(exam, students=students, by=by, at=at)
        messages.success(request, _("Clocks running again: %(number)s.") % {"number": number})
    else:
        number = announce(exam, data["text"], students=students, by=by, at=at)
        said = _("Announced. Students who are working, and will see it shortly if they are online: %(number)s.")
        messages.success(request, said % {"number": number})
