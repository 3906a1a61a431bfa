from django.urls import reverse

from omii.courses.models import Course
from tests.cast import client_for


def test_a_term_is_archived_and_brought_back_and_no_other(cast):
    later, admin = Course.objects.create(code="L", name="L", term="2027-2028"), client_for(cast.admin)
    admin.post(reverse("courses:terms"), {"term": "2026-2027"})
    assert list(Course.objects.filter(archived=False)) == [later]
    restore = client_for(cast.teacher).post(reverse("courses:archive", args=[cast.course.pk]), {"do": "restore"})
    assert restore.status_code == 403
    admin.post(reverse("courses:terms"), {"term": "2026-2027", "do": "restore"})
    assert not Course.objects.filter(archived=True).exists()


def test_teachers_come_and_go_but_one_remains(cast):
    admin, course = client_for(cast.admin), cast.course
    for candidate in (cast.student, cast.other_teacher):
        admin.post(reverse("courses:add_teacher", args=[course.pk]), {"teacher": candidate.pk})
    for leaver in (cast.teacher, cast.other_teacher):
        admin.post(reverse("courses:remove_teacher", args=[course.pk, leaver.pk]))
    assert list(course.teachers.all()) == [cast.other_teacher]
