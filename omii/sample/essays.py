"""What the demo's teacher has to do by hand: a pile of essays, partly marked, and an appeal."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path

from exercises.engine.loading import load_template
from exercises.engine.marking import Status
from exercises.models import Template
from exercises.storing import publish
from omii.accounts.models import User
from omii.exams.models import Answer, Attempt, Exam
from omii.marking.answers import answers_to
from omii.marking.appeals import lodge
from omii.marking.marks import Decision, give_mark, locked_answer
from omii.marking.models import MarkingRules
from omii.marking.rubrics import add_item, rubric_for

LEFT_TO_MARK = 8

_KEY = "defect"
_RUBRIC = {"Numește subtăierea": 40, "Arată că slăbește piciorul dintelui": 30, "Propune o soluție corectă": 30}
# Each essay, with the items of the rubric that it earns.
_ESSAYS = {
    "Apare subtăierea: dintele se subțiază la bază și se poate rupe. Se face o deplasare pozitivă.": (0, 1, 2),
    "Apare subtăierea, pentru că pinionul are prea puțini dinți. Aș alege cel puțin 17.": (0, 2),
    "Scula intră în piciorul dintelui și îl slăbește la încovoiere. Se evită cu un modul mai mare.": (1,),
    "Dinții ies subtăiați, deci rezistă mai puțin la bază.": (0, 1),
    "Pinionul este prea mic și se uzează repede. Trebuie un oțel mai dur.": (),
}
_APPEAL = "Am folosit formula corectă și am greșit doar la calcul. Vă rog să vă uitați încă o dată."


def publish_problem(owner: User) -> Template:
    """Publish a problem of the teacher's own, since no built-in one asks for an essay."""
    source = Path(__file__).with_name("undercut.yaml").read_text("utf-8")
    problem = load_template(source)
    publish(template := Template.objects.create(key=problem.id, owner=owner), problem, source)
    return template


def essay_of(student_number: int) -> dict[str, str]:
    return {_KEY: list(_ESSAYS)[student_number % len(_ESSAYS)]}


def mark_most(exam: Exam, *, by: User, at: datetime) -> None:
    rubric = rubric_for(exam.pk, Template.objects.get(owner=by).pk, _KEY)
    items = [add_item(rubric, text, Decimal(percent)) for text, percent in _RUBRIC.items()]
    for answer in list(answers_to(rubric, rubric.exam, None))[:-LEFT_TO_MARK]:
        with locked_answer(answer, rubric) as marked:
            give_mark(marked, Decision([items[n] for n in _ESSAYS[answer.text]]), by=by, at=at)


def take_an_appeal(exam: Exam, attempts: Sequence[Attempt], now: datetime) -> None:
    MarkingRules.objects.create(exam=exam, appeals_until=now.replace(minute=0, second=0) + timedelta(days=7))
    wrong = Answer.objects.filter(question__attempt__in=attempts, status=Status.WRONG.value).earliest("pk")
    lodge(wrong, _APPEAL, at=now - timedelta(days=2))
