import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from omii.accounts.models import Role, User
from omii.courses.models import Course
from tests.accounts.signing import is_signed_in, redeems
from tests.cast import client_for, person


def edit(admin, user, **changes):
    now = {name: getattr(user, name) for name in ("last_name", "username", "email", "role", "is_active")}
    page = client_for(admin).post(reverse("accounts:user", args=[user.pk]), now | changes)
    user.refresh_from_db()
    return page


def test_a_new_teacher_gets_a_card_that_works(cast):
    data = {"last_name": "Exemplu", "username": "Prof", "role": "teacher", "is_active": "on"}
    (card,) = client_for(cast.admin).post(reverse("accounts:new_user"), data, follow=True).context["cards"]
    assert redeems("prof", card.code)
    assert User.objects.get(username="prof").role == Role.TEACHER


def test_an_admin_stays_one_and_a_course_keeps_its_teacher(cast):
    edit(cast.admin, cast.admin, role="student", is_active=False)
    assert (cast.admin.role, cast.admin.is_active) == (Role.ADMIN, True)
    assert "off the courses" in edit(cast.admin, cast.teacher, role="student").text


def test_turning_an_account_off_ends_its_session(cast):
    session = client_for(cast.student)
    edit(cast.admin, cast.student, is_active=False)
    assert not is_signed_in(session)


def test_promotion_asks_about_an_address_that_a_teacher_may_have_typed(cast):
    ana = person("ana", email="ana@example.org")
    assert "I have checked" in edit(cast.admin, ana, role="admin").text
    assert ana.role == Role.STUDENT
    edit(cast.admin, ana, role="admin", vouched="on")
    assert ana.role == Role.ADMIN


def test_search_ignores_case_and_diacritics(cast):
    wanted = person("x", last_name="Țăranu", first_name="Ștefan")
    page = client_for(cast.admin).get(reverse("accounts:users"), {"q": "stef TARANU ("})
    assert list(page.context["page"]) == [wanted]


@pytest.mark.parametrize("name", ["accounts:users", "courses:all", "courses:terms", "courses:students"])
def test_a_list_is_paged_and_its_queries_do_not_grow(cast, name, django_assert_num_queries):
    admin, url = client_for(cast.admin), reverse(name, args=[cast.course.pk] if name == "courses:students" else [])
    with CaptureQueriesContext(connection) as few:
        admin.get(url)
    count = len(few)
    for n in range(55):
        cast.course.enrolments.create(student=person(f"s{n}"))
        Course.objects.create(code=f"C{n}", name="C", term=str(n)).teachers.add(cast.teacher)
    with django_assert_num_queries(count):
        assert len(admin.get(url).context["page"]) == 50
