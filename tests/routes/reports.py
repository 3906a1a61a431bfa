from django.core.files.base import ContentFile
from django.utils import timezone

from omii.accounts.passwords import reset_password
from omii.exams.corrections import override
from omii.reports.models import Action, Content, Event, Export, Format, State
from tests.cast import answer_of
from tests.routes import MEMBERS, STAFF, Rule


def course(world):
    return [world.graded.exam.course_id]


def exam(world):
    return [world.graded.exam_id]


def student(world):
    return [world.graded.student_id]


def export(world):
    fields = {"content": Content.GRADES, "format": Format.CSV_EN, "lang": "en", "subject": "OM2", "state": State.DONE}
    fields["selection"] = {"course": world.course.pk}
    return [Export.objects.create(by=world.teacher, at=timezone.now(), file=ContentFile(b"1", "x"), **fields).pk]


def history(world):
    """Something in every list."""
    override(answer_of(world.graded, "Ft"), 0.5, by=world.teacher, at=timezone.now(), reason="The method is right.")
    Event.objects.create(by=world.admin, at=timezone.now(), action=Action.ERASE, subject="#99")
    export(world)
    return []


def with_a_reset(world):
    reset_password(world.outsider, by=world.admin)
    return []


RULES = {
    "reports:own": Rule(MEMBERS, history, page=True),
    "reports:gradebook": Rule("teacher admin", course, page=True),
    "reports:rules": Rule("teacher admin", course, page=True),
    "reports:course_export": Rule("teacher admin", course, page=True),
    "reports:statistics": Rule("teacher", exam, page=True),
    "reports:who_chose": Rule("teacher", exam, page=True),
    "reports:exam_export": Rule("teacher", exam, page=True),
    "reports:moodle": Rule(STAFF, history, page=True),
    "reports:export": Rule("teacher", export, page=True),
    "reports:download": Rule("teacher", export),
    "reports:site_export": Rule("admin", page=True),
    "reports:changes": Rule("admin", history, page=True),
    "reports:exports": Rule("admin", history, page=True),
    "reports:accounts": Rule("admin", with_a_reset, page=True),
    "reports:events": Rule("admin", history, page=True),
    "reports:personal_data": Rule("admin", student),
    "reports:erase": Rule("admin", student, page=True),
}
