from django.urls import reverse

from omii.exams.grade_record import grade_recorded
from omii.exams.models import Attempt
from tests.cast import RIGHT, client_for, make_exam
from tests.sheets.marking import send
from tests.sheets.printed import printed


def unmark(cast, sheet, student):
    url = reverse("sheets:unmark", args=[sheet.code])
    return client_for(cast.teacher).post(url, {"student": student.pk}, follow=True).text


def test_a_blank_sheet_is_graded_only_once_that_is_confirmed(cast):
    sheet = printed(make_exam(cast.course, kind="paper")).sheets.first()
    assert "Nothing is filled in" in send(cast, sheet, {"d": " "}).text
    assert not Attempt.objects.exists()
    send(cast, sheet, blank="on")
    assert Attempt.objects.get().grade == 1


def test_taking_the_marks_back_removes_the_grade_says_so_and_keeps_the_typing(cast):
    batch = printed(make_exam(cast.course, kind="paper"))
    sheet, heard = batch.sheets.get(student=cast.student), []
    send(cast, sheet, RIGHT)
    assert "has changed since" in unmark(cast, sheet, cast.classmate)
    assert Attempt.objects.get().grade == 10

    def listen(attempt, old, **_):
        heard.append((old, attempt.grade))

    grade_recorded.connect(listen)
    page = unmark(cast, sheet, cast.student)
    grade_recorded.disconnect(listen)
    assert (Attempt.objects.exists(), heard, 'value="50000"' in page) == (False, [(10, None)], True)
    assert "Old grade: 10" in client_for(cast.teacher).get(batch.get_absolute_url()).text
    assert "has changed since" in unmark(cast, sheet, cast.student)
    send(cast, sheet)
    assert (Attempt.objects.get().grade, Attempt.objects.get().number) == (10, 1)
