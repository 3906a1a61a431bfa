"""Wrong access codes are slowed, and saves are bounded in rate and in what they store."""

import json
from datetime import timedelta
from random import Random

import pytest
from django.urls import reverse
from django.utils import timezone

from omii.exams.models import Save
from omii.exams.starting import CannotStartError, start
from omii.practice.models import PracticeAttempt
from omii.sheets.marking_page import MarkingPage
from omii.sheets.models import MarkingDraft
from omii.site.answers import rate_limit
from tests.cast import client_for, make_exam, own_template
from tests.kinds.samples import HEAD, SAMPLES
from tests.practice.doing import built_in_force
from tests.sheets.printed import printed
from tests.supervision.sitting import Browser


def test_after_five_wrong_codes_one_try_a_minute_is_left_to_that_student_alone(cast):
    exam, now = make_exam(cast.course, access_code="roata"), timezone.now()

    def refusal(code, seconds):
        with pytest.raises(CannotStartError) as refused:
            start(exam, cast.student, code=code, clock=lambda: now + timedelta(seconds=seconds))
        return str(refused.value)

    assert {refusal(code, 0) for code in ("", "", *"abcde")} == {"That is not the access code."}
    assert refusal("roata", 1) == refusal("f", 1)
    assert "Try again in 1 s" in refusal("roata", 59)
    assert start(exam, cast.classmate, code="roata").number == 1
    assert refusal("g", 60) == "That is not the access code."
    assert "Try again in 59 s" in refusal("roata", 61)
    assert start(exam, cast.student, code="roata", clock=lambda: now + timedelta(seconds=120)).number == 1


def test_guesses_for_a_new_device_are_slowed_too_and_leave_the_first_working(cast):
    exam = make_exam(cast.course, access_code="roata")
    laptop = Browser(cast.student, exam)
    laptop.start()
    for code in "abcde":
        Browser(cast.student, exam).give_code(code)
    assert "Too many wrong access codes" in Browser(cast.student, exam).give_code("roata").text
    assert laptop.save(d="80").status_code == 200


def test_the_rate_limit_never_passes_more_than_is_stated_and_never_stops_three_tabs():
    rng = Random(18)
    for _ in range(20):
        limit, now, passed = rate_limit.RateLimit(10, 300), 0.0, 0
        for _ in range(2000):
            now += rng.expovariate(100)
            passed += limit.allows("flood", now)
        assert 300 + 10 * now - 3 <= passed <= 300 + 10 * now
    assert all(rate_limit.saves.allows("honest", 0.3 * n + rng.random() / 10) for n in range(5000) for _tab in range(3))


def test_a_save_past_the_rate_is_told_to_wait_and_goes_through_later(cast, monkeypatch):
    assert (rate_limit.saves.rate, rate_limit.saves.burst) == (10, 300)
    monkeypatch.setattr(rate_limit, "saves", rate_limit.RateLimit(rate=0, burst=1))
    exam = make_exam(cast.course)
    laptop, neighbour = Browser(cast.student, exam), Browser(cast.classmate, exam)
    laptop.start()
    neighbour.start()
    laptop.save(d="8")
    edits = [laptop.edit("d", "80")]
    refused = laptop.send(edits)
    assert (refused.status_code, "10 saves a second" in refused.json()["error"]) == (429, True)
    form = laptop.client.post(laptop.url("attempt"), {"q1-T": "50000"})
    assert (form.status_code, 'name="q1-T" value="50000"' in form.text) == (429, True)
    assert neighbour.save(d="80").status_code == 200
    rate_limit.saves.rate = 10**6
    laptop.send(edits)
    assert laptop.stored("d") == "80"


def history_bytes():
    return sum(len(text.encode()) for text in Save.objects.values_list("text", flat=True))


def test_hand_made_saves_add_one_text_each_until_the_history_is_full(cast):
    laptop = Browser(cast.student, make_exam(cast.course))
    laptop.start()
    edit = laptop.edit("d", "")
    for save in range(14):
        numbers = range(300 * save, 300 * save + 300)
        laptop.send([edit | {"text": f"{n:0500}", "sequence": n + 1} for n in numbers])
    assert (Save.objects.count(), history_bytes(), laptop.stored("d")) == (10, 5000, f"{4199:0500}")


def test_a_long_essay_is_saved_whole_after_its_history_is_full(cast):
    laptop = Browser(cast.student, make_exam(cast.course, own_template(cast.teacher, HEAD + SAMPLES["essay"].step)))
    laptop.start()
    for length in range(9_970, 10_001):
        assert laptop.save(why="ș" * length).status_code == 200
    assert (laptop.stored("why"), 180_000 < history_bytes() <= 200_000) == ("ș" * 10_000, True)


@pytest.mark.parametrize("place", ["practice", "paper"])
def test_practice_and_paper_keep_one_bounded_text_a_field_at_the_same_rate(cast, monkeypatch, place):
    if place == "practice":
        built_in_force()
        client, url, field, model = client_for(cast.student), "/practice/T900/1/7/save/", "answer-Ft", PracticeAttempt
    else:
        sheet = printed(make_exam(cast.course), anonymous=1).sheets.last()
        client, url = client_for(cast.teacher), reverse("sheets:save", args=[sheet.code])
        field, model = next(iter(MarkingPage(sheet).steps)), MarkingDraft
    monkeypatch.setattr(rate_limit, "saves", rate_limit.RateLimit(rate=0, burst=3))
    statuses = []
    for number in range(4):
        edit = {"text": str(number) * 5000, "base": 0, "writer": "tab", "sequence": number + 1}
        edits = [edit | {"id": name} for name in (field, *(f"made-up-{number}-{n}" for n in range(20)))]
        statuses.append(client.post(url, {"edits": edits}, "application/json").status_code)
    row = model.objects.get()
    assert (statuses, list(row.typed.values())) == ([200, 200, 200, 429], ["2" * 500])
    assert len(json.dumps(row.writers)) < 50
