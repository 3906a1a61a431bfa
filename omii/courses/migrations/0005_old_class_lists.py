from collections import defaultdict

from django.apps.registry import Apps
from django.db import migrations

from omii.accounts.names import words


def keep_who_tests_were_for(apps: Apps, schema_editor: object) -> None:
    """A text such as "1231, A" was one group, so a test set for 1231 was not that student's, and must not become so."""
    Candidate, Exam = apps.get_model("exams", "Candidate"), apps.get_model("exams", "Exam")
    enrolments = apps.get_model("courses", "Enrolment").objects.filter(group__contains=",").order_by()
    for exam in Exam.objects.filter(course__in=enrolments.values("course"), chosen_only=False):
        if exam.groups and (exam.assigned or exam.withdrawn_at or exam.attempts.exists()):
            rows = [
                Candidate(exam=exam, student_id=student, is_set=False)
                for student, text in enrolments.filter(course=exam.course_id).values_list("student", "group")
                if text not in exam.groups and any(part.strip() in exam.groups for part in text.split(","))
            ]
            Candidate.objects.bulk_create(rows, ignore_conflicts=True)


def note_former_students(apps: Apps, schema_editor: object) -> None:
    Former = apps.get_model("courses", "Course").former_students.through
    attempts = apps.get_model("exams", "Attempt").objects.filter(is_preview=False).order_by()
    enrolled = apps.get_model("courses", "Enrolment").objects.order_by().values_list("course", "student")
    left = set(attempts.values_list("exam__course", "student").distinct()) - set(enrolled)
    Former.objects.bulk_create((Former(course_id=c, user_id=user) for c, user in left), ignore_conflicts=True)


def tag_namesakes(apps: Apps, schema_editor: object) -> None:
    User, namesakes = apps.get_model("accounts", "User"), defaultdict(list)
    fields = ("course", "student", "student__last_name", "student__first_name")
    for course, student, *name in apps.get_model("courses", "Enrolment").objects.order_by().values_list(*fields):
        namesakes[course, *words(" ".join(name))].append(student)
    for user in User.objects.filter(pk__in={pk for alike in namesakes.values() if len(alike) > 1 for pk in alike}):
        User.objects.filter(pk=user.pk).update(name_tag=user.student_id or user.username)


def upgrade(apps: Apps, schema_editor: object) -> None:
    for step in (keep_who_tests_were_for, note_former_students, tag_namesakes):
        step(apps, schema_editor)


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0004_namesakes"),
        ("courses", "0004_former_students"),
        ("exams", "0008_absences_of_old_tests"),
    ]
    operations = [migrations.RunPython(upgrade, migrations.RunPython.noop)]
