from dataclasses import replace
from random import Random

import pytest

from exercises.engine.loading import load_template
from exercises.engine.marking import Policy
from exercises.engine.variants import draw
from exercises.scanning.results import AnswerReading, Doubt
from exercises.scanning.settling import joined, settle
from exercises.typesetting.page_layout import Rectangle
from tests.kinds.samples import HEAD
from tests.scanning.shaft import RIGHT


def reading(key, text, *doubts, rivals=()):
    return AnswerReading(1, key, text, Rectangle(1, 2, 3, 4), doubts, rivals)


def doubts_of(solution, *readings, **options):
    """The doubts when all else is read surely and is right."""
    others = {key: reading(key, text) for key, text in (RIGHT | {"why": ""}).items()}
    outcomes = settle(solution, (others | {each.answer: each for each in readings}).values(), **options)
    return {key: outcome.doubts for key, outcome in outcomes.items() if outcome.needs_review}


@pytest.mark.parametrize(
    ("read", "doubts"),
    [
        (reading("b", "13,33"), {}),
        (reading("b", ""), {}),
        (reading("b", "73,33"), {"b": (Doubt.NOT_RIGHT,)}),
        (reading("b", "13,,33"), {"b": (Doubt.NOT_RIGHT,)}),
        (reading("b", "", Doubt.FAINT), {"b": (Doubt.FAINT,)}),
        (reading("b", "13,33", Doubt.CROSSED_OUT), {"b": (Doubt.CROSSED_OUT,)}),
        (reading("b", "13,33", rivals=("73,33",)), {"b": (Doubt.UNSURE,)}),
        (reading("b", "13,33", rivals=("13,35",)), {}),
        (reading("W", "keyed,pinion"), {"W": (Doubt.NOT_RIGHT,)}),
    ],
)
def test_only_a_clear_blank_or_a_sure_right_answer_is_settled(shaft, read, doubts):
    assert doubts_of(shaft, read) == doubts


def test_follow_through_waits_for_the_answer_that_it_rests_on(shaft):
    read = [reading("Ft", "3000"), reading("R", "1500"), reading("M", "150000")]
    assert doubts_of(shaft, *read) == {"Ft": (Doubt.NOT_RIGHT,), "R": (Doubt.DEPENDS,), "M": (Doubt.DEPENDS,)}
    assert doubts_of(shaft, *read, confirmed={"Ft": "3000"}) == {}
    assert doubts_of(shaft, *read, confirmed={"Ft": "2500"}) == {"R": (Doubt.NOT_RIGHT,), "M": (Doubt.DEPENDS,)}
    halved = doubts_of(shaft, *read, confirmed={"Ft": "3000"}, policy=Policy(follow_through=0.5))
    assert halved == {"R": (Doubt.NOT_RIGHT,), "M": (Doubt.NOT_RIGHT,)}


def test_a_right_answer_waits_for_the_design_choice_that_its_key_comes_from():
    steps = """\
  D: {formula: d, unit: mm, name: {en: diameter}, answer: {kind: design, accept: "d <= D <= 1.25 * d"}}
  r: {formula: D/2, unit: mm, name: {en: radius}, ask: true}
"""
    solution, radius = draw(load_template(HEAD + steps), "1"), reading("r", "22")
    assert settle(solution, [reading("D", "44", Doubt.FAINT), radius])["r"].doubts == (Doubt.DEPENDS,)
    assert settle(solution, [reading("D", "44"), radius])["r"].doubts == ()


def test_what_was_not_read_is_not_called_blank(shaft):
    outcomes = settle(shaft, [reading("why", "", Doubt.NOT_READ)])
    assert (outcomes["why"].mark.status, outcomes["Ft"].mark.status) == ("pending", "pending")
    assert outcomes["Ft"].doubts == (Doubt.MISSING,)


def test_whatever_is_read_no_written_answer_loses_points_unseen(shaft):
    rng, settled = Random(19), 0
    for _ in range(40):
        texts = {key: rng.choice([text, text, "", "3000", "1500", f"-{text}"]) for key, text in RIGHT.items()}
        for outcome in settle(shaft, [reading(*each) for each in texts.items()]).values():
            if outcome.text and not outcome.needs_review:
                settled += 1
                assert outcome.mark.credit == 1
    assert settled > 40


def test_a_second_scan_mends_a_poor_one_but_hides_nothing():
    sure, blank = reading("b", "13,33"), reading("b", "")
    assert joined(reading("b", "73,33", Doubt.UNSURE), sure) == sure
    assert joined(sure, replace(sure, text="18,33")).doubts == (Doubt.UNSURE,)
    assert joined(blank, sure) == replace(sure, doubts=(Doubt.UNSURE,))
    assert joined(blank, reading("b", "", Doubt.FAINT)).doubts == (Doubt.FAINT,)
    assert joined(sure, replace(sure, doubts=(Doubt.CROSSED_OUT,))).doubts == (Doubt.CROSSED_OUT,)


def test_a_blank_in_black_and_white_needs_a_person_or_a_grey_scan(shaft):
    bleached, blank, sure = reading("b", "", Doubt.BLEACHED), reading("b", ""), reading("b", "13,33")
    outcome = settle(shaft, [bleached])["b"]
    assert (outcome.mark.status, outcome.needs_review) == ("blank", True)
    assert [joined(bleached, other) for other in (bleached, blank, sure)] == [bleached, blank, sure]
    assert joined(bleached, reading("b", "", Doubt.FAINT)).doubts == (Doubt.FAINT,)


def test_a_reading_is_stored_whole():
    read = reading("b", "13,33", Doubt.FAINT, rivals=("73,33",))
    assert AnswerReading.from_json(read.as_json()) == read
