"""Merging two accounts loses nothing, and is no way to take somebody's account."""

import html
import re
from datetime import date, timedelta
from itertools import count
from uuid import uuid4

import pytest
from django.apps import apps
from django.db import models
from django.urls import reverse
from django.utils import timezone

from omii.accounts.models import Letter, Role, User
from omii.courses.models import Enrolment
from omii.exams.models import Allowance
from omii.exams.starting import start
from omii.grades.models import TypedGrade
from omii.merging.merging import merge, preview
from omii.merging.models import Merge
from omii.practice.models import Learner, PracticeAttempt
from omii.reports.models import Event
from omii.site.refusals import RefusedError
from tests.accounts.signing import is_signed_in, signs_in, with_password
from tests.cast import RIGHT, client_for, make_exam, own_template, sit
from tests.site.posting import stored

LINKS = [
    field
    for model in apps.get_models(include_auto_created=True)
    for field in model._meta.get_fields()
    if field.concrete and not field.many_to_many and field.related_model is User
]
_numbers = count(1)


@pytest.fixture(autouse=True)
def one_group(cast):
    cast.course.enrolments.update(group="1-1")


def url(stays, goes):
    return reverse("merging:merge", args=[stays.pk, goes.pk])


def merged(cast, by=None):
    asked = {"by": by or cast.teacher, "at": timezone.now()}
    answers = {clash.key: False for clash in preview(cast.student, cast.classmate, **asked).clashes}
    return merge(cast.student, cast.classmate, answers=answers, **asked)


def any_row(model, **given):
    """A row of any table, with whatever it must point to."""
    for field in model._meta.concrete_fields:
        if not (field.name in given or field.primary_key or field.null or (field.has_default() and not field.unique)):
            given[field.name] = any_row(field.related_model) if field.is_relation else any_value(field)
    return model._base_manager.bulk_create([model(**given)])[0]


def any_value(field):
    values = {
        models.DateTimeField: timezone.now(),
        models.DateField: date(2027, 1, 1),
        models.DurationField: timedelta(1),
        models.BooleanField: False,
        models.JSONField: {"id": 0},
        models.BinaryField: b"",
        models.UUIDField: uuid4(),
        models.DecimalField: 1,
        models.FileField: "file",
        models.CharField: str(next(_numbers))[-(field.max_length or 9) :],
    }
    return next((value for kind, value in values.items() if isinstance(field, kind)), next(_numbers))


def test_no_link_to_a_user_is_missed(cast):
    rows = {link: any_row(link.model, **{link.name: cast.classmate}) for link in LINKS if link.model is not Letter}
    for link, row in rows.items():
        link.model._base_manager.filter(pk=row.pk).update(**{link.name: cast.classmate})
    merged(cast, by=cast.admin)
    for link, row in rows.items():
        assert link.model._base_manager.get(pk=row.pk).serializable_value(link.name) == cast.student.pk, link
    assert not User.objects.filter(pk=cast.classmate.pk).exists()


@pytest.mark.parametrize("link", [link for link in LINKS if link.model is not User], ids=str)
def test_the_same_row_in_both_accounts_never_stops_a_merge(cast, link):
    own = any_row(link.model, **{link.name: cast.student})
    rules = [getattr(rule, "fields", ()) for rule in link.model._meta.constraints]
    bound = {name for names in rules if link.name in names for name in names}
    fields = [f for f in link.model._meta.concrete_fields if not f.unique and f is not link]
    shared = {f.name: getattr(own, f.name) for f in fields if f.is_relation or f.name in bound}
    any_row(link.model, **shared | {link.name: cast.classmate})
    cast.classmate.attempts.update(submitted_at=timezone.now())
    merged(cast, by=cast.admin)
    assert link.model._base_manager.filter(**{link.name: cast.student}).exists()


def test_attempts_are_renumbered_by_when_they_began_and_keep_their_grades(cast):
    exam = make_exam(cast.course, tries=2)
    for student, typed in ((cast.classmate, RIGHT), (cast.student, {}), (cast.classmate, {"d": "80"})):
        sit(exam, student, typed)
    assert merged(cast).shared_tests == [exam]
    assert [(a.number, a.grade) for a in cast.student.attempts.all()] == [(1, 10), (2, 1), (3, 4)]


def test_practice_is_joined_and_the_better_work_on_one_variant_stays(cast):
    version, now = own_template(cast.teacher).current, timezone.now()
    for user, works in ((cast.student, {1: "missed", 2: "solved"}), (cast.classmate, {1: "solved", 3: "missed"})):
        learner = Learner.objects.create(user=user, seen_at=timezone.now())
        for seed, outcome in works.items():
            learner.works.create(version=version, seed=seed, givens={}, outcome=outcome, touched_at=now)
    assert merged(cast).clashes == []
    found = PracticeAttempt.objects.filter(learner__user=cast.student).values_list("seed", "outcome")
    assert dict(found) == {1: "solved", 2: "solved", 3: "missed"}


def test_the_preview_changes_nothing_and_one_sign_in_remains(cast):
    User.objects.filter(pk=cast.classmate.pk).update(email="c@example.org", student_id="9")
    cast.classmate.refresh_from_db()
    with_password(cast.student)
    session, teacher = client_for(with_password(cast.classmate)), client_for(cast.teacher)
    before = stored()
    assert "signs in as student." in teacher.get(url(cast.student, cast.classmate)).text
    assert stored() == before
    teacher.post(url(cast.student, cast.classmate))
    assert "merged already" in teacher.post(url(cast.student, cast.classmate), follow=True).text
    assert (signs_in("student"), signs_in("classmate"), is_signed_in(session)) == (True, False, False)
    assert User.objects.get(email="c@example.org").student_id == "004217"
    assert Merge.objects.get().account["student_id"] == "9"
    assert Event.objects.get().subject == f"#{cast.classmate.pk} → #{cast.student.pk}"


def test_a_clash_must_be_answered_as_it_was_shown_and_is_logged(cast):
    cast.classmate.enrolments.update(group="2")
    teacher, address = client_for(cast.teacher), url(cast.student, cast.classmate)
    (seen,) = values_seen(teacher.get(address))
    teacher.post(address)
    cast.classmate.enrolments.update(group="3")
    (key,) = teacher.get(address).context["form"].fields
    assert "changed while the page was open" in teacher.post(address, {"seen": seen, key: "other"}).text
    assert not Merge.objects.exists()
    assert "“3” was kept in place of “1-1”" in teacher.post(address, {key: "other"}, follow=True).text
    assert cast.student.enrolments.get().group == "3"


def values_seen(page):
    return [html.unescape(value) for value in re.findall(r'name="seen" value="([^"]*)"', page.text)]


def test_two_typed_grades_are_a_clash_and_an_empty_cell_is_none(cast):
    for title, texts in {"Lab": ("7.00", "9.00"), "Project": ("", "8.00"), "Quiz": ("5.00", "5.00")}.items():
        column = cast.course.typed_columns.create(title=title)
        for student, text in zip((cast.student, cast.classmate), texts, strict=True):
            column.grades.create(student=student, text=text)
    teacher, address = client_for(cast.teacher), url(cast.student, cast.classmate)
    page = teacher.get(address)
    (key,) = page.context["form"].fields
    assert all(text in page.text for text in ("OM2 · Lab", "7.00 (student)", "9.00 (classmate)"))
    teacher.post(address, {key: "other"})
    grades = TypedGrade.objects.filter(student=cast.student).values_list("column__title", "text")
    assert dict(grades) == {"Lab": "9.00", "Project": "8.00", "Quiz": "5.00"}
    assert [(clash["kept"], clash["dropped"]) for clash in Merge.objects.get().clashes] == [("9.00", "7.00")]


def test_the_record_shows_no_grade_from_a_colleague_s_course_that_the_student_has_left(cast):
    column = cast.other_course.typed_columns.create(title="Lab")
    for student, text in ((cast.student, "7.25"), (cast.classmate, "9.75")):
        column.grades.create(student=student, text=text)
        cast.other_course.enrolments.create(student=student).delete()
    merged(cast, by=cast.admin)
    address = reverse("merging:choose", args=[cast.student.pk])
    assert ["9.75" in client_for(user).get(address).text for user in (cast.admin, cast.teacher)] == [True, False]


def test_a_clash_that_was_not_shown_stops_the_merge(cast):
    exam = make_exam(cast.course)
    for days, student in enumerate((cast.student, cast.classmate), 1):
        Allowance.objects.create(exam=exam, student=student, closes_at=timezone.now() + timedelta(days))
    with pytest.raises(RefusedError):
        merge(cast.student, cast.classmate, answers={}, by=cast.teacher, at=timezone.now())
    assert Allowance.objects.count() == 2


@pytest.mark.parametrize("role", [Role.STUDENT, Role.TEACHER])
def test_a_teacher_cannot_merge_an_account_that_they_only_named_or_a_colleagues(cast, role):
    User.objects.filter(pk=cast.outsider.pk).update(role=role)
    Enrolment.objects.create(course=cast.course, student=cast.outsider, confirmed=role == Role.TEACHER)
    for pair in ((cast.student, cast.outsider), (cast.outsider, cast.student)):
        assert client_for(cast.teacher).post(url(*pair)).status_code == 404
        with pytest.raises(RefusedError, match=r"care|grij"):
            merge(*pair, answers={}, by=cast.teacher, at=timezone.now())


def test_work_in_a_colleagues_course_is_moved_only_by_an_admin(cast):
    cast.other_course.enrolments.create(student=cast.classmate)
    assert "that you do not teach" in client_for(cast.teacher).post(url(cast.student, cast.classmate)).text
    merged(cast, by=cast.admin)
    assert cast.student.enrolments.count() == 2


def test_nobody_is_signed_out_of_a_timed_test(cast):
    start(make_exam(cast.course, minutes=30), cast.classmate)
    assert "open attempt" in client_for(cast.teacher).post(url(cast.student, cast.classmate)).text
    assert not Merge.objects.exists()
