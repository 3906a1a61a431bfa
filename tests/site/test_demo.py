"""The demo's sample courses, and the one click that signs in to them."""

import re
from io import BytesIO

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone
from pypdf import PdfReader

from exercises.storing import load_bank
from omii.accounts.models import User
from omii.catalogs.recorded import differences
from omii.courses.models import Course
from omii.exams.models import Attempt
from omii.sample.course import make_sample
from omii.sample.semester import make_semester
from tests.cast import person
from tests.exams.grade_watching import heard, writers  # noqa: F401


def entered(name):
    client = Client()
    client.cookies["django_language"] = "en"
    status = client.post(reverse("demo"), {"as": name}).status_code
    return client, status


def test_the_demo_has_something_behind_every_pointer_and_a_finished_semester(settings, heard, writers):  # noqa: F811
    settings.DEMO = settings.GUEST_PRACTICE = True
    load_bank()
    load_bank(["D1"])
    make_sample()
    # Two tests sat by 23 students, 6 early homeworks, and 15 attempts whose essay is marked, all by `record_grade`.
    assert (set(writers), Attempt.objects.graded().count()) == ({True}, 2 * 23 + 6 + 15)
    assert sum(grade is not None for _cause, _old, grade in heard) == 2 * 23 + 6 + 15
    make_semester()
    seen = {}
    for role, count in {"teacher": 7, "student": 6, "assistant": 3, "admin": 3}.items():
        client, _status = entered(role)
        home = client.get("/").text
        pointers = re.findall(r'href="(.*?)"', re.search(r"<details.*?</details>", home, re.DOTALL)[0])
        pages = [client.get(url, follow=True) for url in pointers]
        assert [page.status_code for page in pages] == [200] * count, role
        seen[role] = home + " ".join(page.text for page in pages)
    assert all(words in seen["teacher"] for words in ("To mark: 8", "Working <b>6</b>", "made-up pile", "In progress"))
    assert Client().get(reverse("practice:index")).status_code == 200
    _a_report_names_the_sections_of_a_diagram()
    _the_finished_semester_has_every_kind_of_line()


def _a_report_names_the_sections_of_a_diagram():
    attempt = Attempt.objects.get(student__username="student2", exam__kind="project")
    pdf = entered("teacher")[0].get(reverse("projects:report", args=[attempt.pk])).getvalue()
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(pdf)).pages).split())
    # D1 asks for three diagrams of the output shaft.
    assert len(re.findall(r"A: 0 N·m 1: [^a-z]{3,30} N·m B: ", text)) == 3


def _the_finished_semester_has_every_kind_of_line():
    course = Course.objects.get(code="DEMO-SESIUNI")
    winter, resits = ({e.holder.student_id: e.verdict for e in each.entries.all()} for each in course.catalogs.all())

    def kind(verdict):
        return "absent" if verdict.absent else "pass" if verdict.passed else "fail"

    courses = {(kind(winter[student]), kind(verdict)) for student, verdict in resits.items()}
    assert courses >= {("fail", "pass"), ("absent", "pass"), ("absent", "absent"), ("pass", "pass")}
    assert (course.catalogs.first().amendments.count(), differences(course, at=timezone.now())) == (1, [])


@pytest.mark.parametrize(
    ("is_demo", "site_url", "account", "status"),
    [
        (True, "", {"username": "teacher", "is_sample": True}, 302),
        (False, "", {"username": "teacher", "is_sample": True}, 404),
        (True, "https://omii.example.org", {"username": "teacher", "is_sample": True}, 404),
        (True, "", {"username": "admin"}, 404),
        (True, "", {"username": "teacher", "is_sample": True, "is_active": False}, 404),
        (True, "", {"username": "student2", "is_sample": True}, 404),
    ],
)
def test_one_click_enters_only_the_demo_and_only_as_its_own_people(db, settings, is_demo, site_url, account, status):
    settings.DEMO, settings.SITE_URL = is_demo, site_url
    person(**account)
    client, found = entered(account["username"])
    assert (found, "_auth_user_id" in client.session) == (status, status == 302)


def test_a_real_site_offers_no_such_click_and_the_demo_takes_none_from_elsewhere(cast, settings):
    assert reverse("demo") not in Client().get(reverse("accounts:sign_in")).text
    settings.DEMO = True
    User.objects.filter(username="teacher").update(is_sample=True)
    stranger = Client(enforce_csrf_checks=True)
    assert reverse("demo") in stranger.get(reverse("accounts:sign_in")).text
    assert stranger.get(reverse("demo"), {"as": "teacher"}).status_code == 405
    stranger.post(reverse("demo"), {"as": "teacher"})
    assert "_auth_user_id" not in stranger.session
