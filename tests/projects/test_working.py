"""A student's way through a project."""

from datetime import timedelta

import pypdfium2
import pytest
from django.urls import reverse
from django.utils import timezone

from exercises import figures
from omii.accounts.models import User
from omii.exams.corrections import regrade
from omii.exams.grading import mark_attempt
from omii.exams.models import Attempt, Exam
from omii.exams.starting import start_preview
from omii.homework.models import Check
from omii.marking.answers import TO_MARK, handed_in
from omii.projects.models import Stage
from tests.cast import answer_of, client_for, minutes_from_now, own_template, type_in
from tests.practice.doing import text_of
from tests.projects.doing import FIRST, SECOND, WHEEL, Designer, project

DAY = 24 * 60


@pytest.fixture
def tab(cast):
    return Designer(project(cast, try_cost=10), cast.student)


def wheel(teeth):
    return figures.draw("gear_pair", {"type": "spur", "single": True, "z1": teeth}, "en").svg


def report_of(tab):
    pages = pypdfium2.PdfDocument(tab.client.get(reverse("projects:report", args=[tab.attempt.pk])).content)
    return " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).replace("\u202f", "").split())


def test_the_next_stage_its_key_and_the_drawing_follow_the_students_choice(tab):
    assert (tab.fields, "<svg" in tab.html) == (["d_min", "d"], False)
    tab.check("a", **FIRST)
    assert tab.fields == ["Ft", "peak", "code"]
    assert wheel(20) in tab.html
    tab.check("b", Ft="1600")
    assert tab.statuses["Ft"] == "wrong"
    tab.check("b", **SECOND)
    assert tab.fields == ["why"]


def test_a_stage_that_is_not_reached_takes_no_answer_check_or_hint(tab):
    type_in(tab.attempt, {"Ft": "1600"})
    tab.check("b", Ft="1600")
    tab.hint("Ft", 1)
    tab.hand_in("c", why="Early.")
    tab.client.post(reverse("exams:review", args=[tab.attempt.pk]))
    assert (answer_of(tab.attempt, "Ft").text, Check.objects.count()) == ("", 0)
    assert Attempt.objects.get().submitted_at is None


def test_nothing_shows_the_model_answer_even_after_the_project_closes(tab):
    seen = tab.check("a", d_min="40", d="500") + tab.hint("d", 1) + tab.hint("d", 2) + tab.hint("d", 3) + report_of(tab)
    assert "It would hit the housing." in seen
    Attempt.objects.update(deadline=minutes_from_now(-1))
    seen += tab.load()
    assert tab.points == 1
    assert not any(secret in seen for secret in ("62.5", "1600", "tangential", "Tangential", "lightest", "<svg"))


def test_a_dead_end_is_flagged_when_it_is_chosen_and_costs_nothing(tab):
    assert "Dead end" in tab.check("a", d_min="40", d="41")
    tab.check("a", d="80")
    assert (tab.fields[0], Check.objects.filter(used_try=True).count()) == ("Ft", 0)


def test_a_choice_stays_open_until_its_stage_is_done_and_must_be_checked_as_it_stands(tab):
    tab.check("a", d="50")
    tab.type(d="500")
    type_in(tab.attempt, {"d_min": "40"})
    tab.check("a", d_min="40")
    assert tab.fields == ["d"]
    tab.check("a", d="80")
    tab.type(d="50")
    assert answer_of(tab.attempt, "d").text == "80"


def test_a_choice_from_a_list_can_be_tried_again_at_its_cost(cast, tab):
    tab.check("a", d_min="40", d="50")
    tab.check("b", Ft="2000", peak="150", code="light")
    tab.check("b", code="heavy")
    tab.hand_in("c", why="It holds.")
    tab.is_marked(cast.teacher, 100)
    assert tab.points == 5.9


def test_work_is_sent_back_mended_and_approved_and_that_finishes_the_project(cast, tab):
    def waiting():
        return handed_in(tab.attempt.exam, None).filter(TO_MARK).count()

    tab.up_to_approval()
    assert (tab.fields, waiting()) == ([], 1)
    assert "Sent back with 49 %" in tab.is_marked(cast.teacher, 49, comment="Say how much it holds.")
    assert "nothing new to hand in" in tab.hand_in("c")
    tab.type(why="It holds 1500 N.")
    assert waiting() == 0
    tab.hand_in("c")
    said = tab.is_marked(cast.teacher, 50)
    assert tab.points == 5.5
    assert "Say how much it holds." in said
    assert "lightest" not in said


@pytest.mark.parametrize(("waits", "fields"), [(True, []), (False, ["last"])])
def test_the_next_stage_waits_for_approval_only_where_the_teacher_says_so(cast, waits, fields):
    longer = WHEEL.replace("givens:", "  d: {en: The end}\ngivens:")
    exam = project(cast, longer + "  last: {formula: 2 * d, unit: mm, name: {en: room}, ask: true, part: d}\n")
    Stage.objects.create(exam=exam, letter="c", points=1, waits=waits)
    assert Designer(exam, cast.student).up_to_approval().fields == fields


def test_stages_have_their_own_points_and_due_dates(cast):
    exam = project(cast)
    Stage.objects.create(exam=exam, letter="a", points=20, due_at=minutes_from_now(-DAY - 60))
    Stage.objects.create(exam=exam, letter="b", points=30, due_at=minutes_from_now(3 * DAY + 60))
    Stage.objects.create(exam=exam, letter="c", points=50)
    tab = Designer(exam, cast.student)
    assert "Stage a) · Late" in text_of(tab.client.get("/").text)
    tab.up_to_approval().is_marked(cast.teacher, 80)
    assert (tab.points, tab.attempt.out_of) == (20 * 0.8 + 30 + 40, 100)


def test_going_back_needs_consent_reopens_only_what_changes_and_keeps_the_history(cast, tab):
    Stage.objects.create(exam=tab.attempt.exam, letter="b", points=3, due_at=timezone.now() + timedelta(days=1))
    tab.up_to_approval().is_marked(cast.teacher, 90, comment="Good reasons.")
    shown = text_of(tab.client.get(reverse("projects:go_back", args=[tab.attempt.pk, "d"])).text)
    assert "b) tangential force; bearing c) Why this bearing" in shown
    tab.ask("d")
    assert "still waiting" in tab.ask("code")
    tab.is_answered(cast.teacher, "refuse")
    assert tab.points == 5.9
    assert "already been answered" in tab.is_answered(cast.teacher, "grant")

    tab.ask("d")
    tab.is_answered(cast.teacher, "grant")
    assert (tab.points, tab.fields) == (None, ["d"])
    Stage.objects.update(due_at=timezone.now() - timedelta(seconds=5))
    assert tab.check("a", d="50").count("Out of date") == 2
    assert tab.fields == ["Ft", "code"]
    tab.check("b", Ft="2000", code="medium")
    tab.hand_in("c")
    # The first answers are dated before the stage was due, and the new ones after.
    Check.objects.filter(is_right=True, text__in=SECOND.values()).update(typed_at=minutes_from_now(-DAY))
    said = tab.is_marked(cast.teacher, 100)
    assert tab.points == 6
    assert all(earlier in said for earlier in ("1250", "Good reasons.", "It is too big."))


def test_nobody_goes_back_once_the_project_has_closed(cast, tab):
    tab.check("a", **FIRST)
    tab.ask("d")
    Exam.objects.update(closes_at=minutes_from_now(-1))
    Attempt.objects.update(deadline=minutes_from_now(-1))
    assert "Give them extra days first" in tab.is_answered(cast.teacher, "grant")
    assert tab.attempt.change_requests.get().granted is None


def test_a_corrected_key_frees_a_student_who_was_stuck_on_the_fault(cast):
    exam = project(cast, WHEEL.replace("3 * T", "4 * T"), try_cost=10)
    tab = Designer(exam, cast.student)
    tab.check("a", **FIRST)
    tab.check("b", **SECOND)
    own_template(cast.teacher, WHEEL)
    regrade(exam, by=cast.teacher, at=timezone.now(), reason="The factor is 3.")
    tab.load()
    tab.hand_in("c", why="It holds.")
    tab.is_marked(cast.teacher, 100)
    assert tab.points == 6


def test_a_teacher_can_accept_an_answer_so_that_the_student_goes_on(cast, tab):
    tab.check("a", **FIRST)
    tab.check("b", **SECOND | {"peak": "140"})
    tab.is_marked(cast.teacher, 100, key="peak")
    assert tab.fields == ["why"]


def test_the_report_has_the_students_choices_and_only_their_finished_stages(cast, tab):
    User.objects.filter(pk=cast.student.pk).update(last_name='#pagebreak() "Rusu"')
    tab.check("a", **FIRST)
    assert "1250" not in report_of(tab)
    tab.check("b", **SECOND)
    printed = report_of(tab)
    assert all(words in printed for words in ('#pagebreak() "Rusu"', "80 mm", "1250 N", "2 / 3"))
    assert "1600" not in printed


def test_a_teachers_preview_passes_approval_and_can_be_submitted(cast):
    exam = project(cast)
    tab = Designer(exam, cast.teacher, start_preview(exam, cast.teacher, at=timezone.now()))
    tab.check("a", **FIRST)
    client_for(cast.teacher).post(reverse("exams:review", args=[tab.attempt.pk]))
    assert mark_attempt(tab.attempt.pk, at=timezone.now()).points == 2


def test_the_marker_of_a_running_project_is_not_told_to_wait_for_its_submission(cast, tab):
    tab.up_to_approval()
    page = client_for(cast.teacher).get(reverse("marking:answer", args=[answer_of(tab.attempt, "why").pk])).text
    assert ("It holds." in page, "once it is submitted" in page) == (True, False)
