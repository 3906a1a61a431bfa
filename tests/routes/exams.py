from omii.exams.starting import start
from tests.cast import answer_of, make_exam
from tests.routes import NO_EDITS, Rule


def exam(world):
    return [world.exam.pk]


def graded_exam(world):
    return [world.graded.exam_id]


def running(world):
    return [world.running.pk]


def on_another_device(world):
    exam = make_exam(world.course, title="Supervised", access_code="roata")
    attempt = start(exam, world.student, code="roata")
    exam.attempts.update(device="0" * 32)
    return [attempt.pk]


def graded(world):
    return [world.graded.pk]


RULES = {
    "exams:cover": Rule("student classmate", exam, page=True),
    "exams:attempt": Rule("student", running, page=True),
    "exams:save": Rule("student", running, request=NO_EDITS),
    "exams:clock": Rule("student", running),
    "exams:marking": Rule("student", graded),
    "exams:review": Rule("student", running, page=True),
    "exams:flag": Rule("student", lambda w: [w.running.questions.first().pk]),
    "exams:device": Rule("student", on_another_device, page=True),
    "exams:consent": Rule("teacher", running),
    "exams:safe_browser": Rule("student classmate", exam),
    "exams:new": Rule("teacher", lambda w: [w.course.pk], page=True),
    "exams:problems": Rule("teacher", exam, page=True),
    "exams:add": Rule("teacher", exam),
    "exams:item": Rule("teacher", lambda w: [w.exam.items.first().pk]),
    "exams:settings": Rule("teacher", exam, page=True),
    "exams:publish": Rule("teacher", exam),
    "exams:preview": Rule("teacher", exam),
    "exams:copy": Rule("teacher", exam),
    "exams:delete": Rule("teacher", exam),
    "exams:results": Rule("teacher", graded_exam, page=True),
    "exams:allowance": Rule("teacher", lambda w: [w.exam.pk, w.student.pk], page=True),
    "exams:group_windows": Rule("teacher", exam, page=True),
    "exams:standing_allowance": Rule("teacher admin", lambda w: [w.student.enrolments.get().pk], page=True),
    "exams:room": Rule("teacher", lambda w: [w.running.exam_id], page=True),
    "exams:announcements": Rule("student", running),
    "exams:inspect": Rule("teacher", graded, page=True),
    "exams:reopen": Rule("teacher", graded, page=True),
    "exams:override": Rule("teacher", lambda w: [answer_of(w.graded, "Ft").pk], page=True),
    "exams:changes": Rule("teacher", graded_exam, page=True),
    "exams:regrade": Rule("teacher", graded_exam, page=True),
}
