from random import Random

from django.utils import timezone

from exercises.storing import load_bank
from omii.practice import mocks
from omii.practice.learners import Who
from tests.cast import own_template
from tests.routes import MEMBERS, NO_EDITS, Rule


def practised(world, *arguments):
    """A marked mock exam, so that the lists have something in them."""
    load_bank(["T005", "T050", "P1.1"])
    who, now = Who(world.student), timezone.now()
    if not who.mocks.exists():
        mock = mocks.start(who, ["kinetostatics", "gear-forces"], 2, 60, Random(1), now)
        mocks.save(who, mock.pk, {"q1-Mte": "1"}, now, submit=True)
    return list(arguments)


def running_mock(world):
    practised(world)
    return [mocks.start(Who(world.student), ["kinetostatics", "gear-forces"], 2, 60, Random(2), timezone.now()).pk]


def with_own_problem(world):
    own_template(world.teacher)
    return [world.course.pk]


RULES = {
    "practice:index": Rule(MEMBERS, practised, page=True),
    "practice:next": Rule(MEMBERS, practised),
    "practice:history": Rule(MEMBERS, practised, page=True),
    "practice:topic": Rule(MEMBERS, lambda w: practised(w, "kinetostatics"), page=True),
    "practice:formulas": Rule(MEMBERS, lambda w: practised(w, "kinetostatics"), page=True),
    "practice:problem": Rule(MEMBERS, lambda w: practised(w, "T050"), page=True),
    "practice:variant": Rule(MEMBERS, lambda w: practised(w, "P1.1", 1, 7), page=True),
    "practice:new_mock": Rule(MEMBERS, practised, page=True),
    "practice:mock": Rule("student", running_mock, page=True),
    "practice:save": Rule(MEMBERS, lambda w: practised(w, "P1.1", 1, 7), request=NO_EDITS),
    "practice:save_mock": Rule("student", running_mock, request=NO_EDITS),
    "practice:opening": Rule("teacher", with_own_problem, page=True),
    "practice:course": Rule("teacher", lambda w: practised(w, w.course.pk), page=True),
}
