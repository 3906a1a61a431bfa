from django.utils import timezone

from omii.exams.outages.late_answers import keep
from omii.site.answers.saving import Edit
from tests.cast import answer_of
from tests.routes import EVERYONE, Rule


def with_late_answers(world):
    edits = [Edit(answer_of(world.graded, key).pk, "1250", 1) for key in ("T", "Ft")]
    keep(world.graded.pk, edits, at=timezone.now())
    return [world.graded.exam_id]


RULES = {
    "exams:hold": Rule("student", lambda world: [world.graded.pk]),
    "exams:service_worker": Rule(EVERYONE),
    "exams:resolve_hold": Rule("teacher", lambda world: [world.exam.pk]),
    "exams:late": Rule("teacher", with_late_answers, page=True),
}
