from random import Random

import numpy as np
import pytest

from exercises.scanning.characters import Character
from exercises.scanning.pages import read_page, read_page_as
from exercises.scanning.pictures import drawn_page, grown, window
from exercises.scanning.refusals import ScanError
from exercises.scanning.results import Doubt
from exercises.scanning.samples.filling import FINE, Written, draw
from exercises.scanning.samples.handwriting import Hand
from exercises.scanning.samples.scanners import SCANNERS, Scanner
from exercises.typesetting.page_layout import ALIGNMENT_MARKS, PRINTED_CODE, QR_CODE
from tests.scanning.shaft import CODES, RIGHT


def texts(page):
    return {reading.answer: reading.text.replace(".", ",") for reading in page.readings if reading.text}


def doubts(page):
    return {reading.answer: reading.doubts for reading in page.readings if reading.doubts}


def smudged(*areas, grey=120):
    def spoil(paper):
        for area in areas:
            paper[window(grown(area, 0.3, 0.3), FINE)] = grey

    return spoil


@pytest.mark.parametrize("name", SCANNERS)
def test_every_kind_of_scan_is_read(scan, find, name):
    page = read_page(scan(scanner=SCANNERS[name]), find)
    assert (page.printed.sheet.code, page.printed.number) == (CODES[0], 1)
    # The essay is left empty, and black and white cannot show that it is.
    assert (texts(page), doubts(page)) == (RIGHT, {"why": (Doubt.BLEACHED,)} if "black" in name else {})


def test_pale_pencil_is_never_settled_as_blank(scan, find):
    boxes = {box.answer: box.box for box in find(CODES[0], 1).boxes}

    def write(paper):
        for key, pressure in (("Ft", 0.05), ("R", 0.1), ("M", 0.3)):
            strokes = [stroke + boxes[key].centre + (-8, 2) for stroke in Hand().write("2500", Random(1))]
            draw(paper, strokes, Hand(), Random(1), pressure)

    assert doubts(read_page(scan({}, spoil=write), find)).keys() >= {"Ft", "R"}
    assert doubts(read_page(scan({}, Scanner(200, "black and white"), spoil=write), find)).keys() >= {"Ft", "R", "M"}


@pytest.mark.parametrize("threshold", [115, 145, 200])
def test_a_blank_is_doubted_wherever_black_and_white_draws_its_line(scan, find, threshold):
    bleached = np.where(scan({}, Scanner(150)) > threshold, 255, 0).astype(np.uint8)
    assert doubts(read_page(bleached, find)).keys() == {*RIGHT, "why"}


def test_a_pale_tick_in_a_photograph_is_never_settled_as_blank(scan, find):
    square = next(box.box for box in find(CODES[0], 1).boxes if box.option)

    def tick(paper):
        draw(paper, [np.array([(-1, -0.8), (1, 0.8)]) + square.centre], Hand(pen=0.3), Random(1), 0.1)

    assert "W" in doubts(read_page(scan({}, SCANNERS["phone"], spoil=tick), find))
    assert doubts(read_page(scan({}), find)) == {}


def test_the_ten_of_a_power_has_no_rival(scan, find, monkeypatch):
    likely = Character.likely_digits
    monkeypatch.setattr(Character, "likely_digits", lambda self: {"1": ["1", "7"]}.get(d := likely(self)[0], [d]))
    [reading] = [each for each in read_page(scan({"M": "1,25·10^5"}), find).readings if each.text]
    assert (reading.text, reading.rivals) == ("1,25·10^5", ("7,25·10^5",))


def test_a_digit_in_parts_is_one_digit_and_a_minus_stays_a_minus(scan, find):
    box = find(CODES[0], 1).boxes[0].box
    minus, cap = np.array([(-0.7, 0.5), (-0.25, 0.5)]), np.array([(0.42, 0.2), (0.9, 0.12)])
    five = np.array([(0.15, 0.05), (0.08, 0.45), (0.35, 0.45), (0.5, 0.7), (0.35, 0.97), (0, 0.92)])

    def write(paper):
        strokes = [5 * part + (box.x + 8, box.y + 2) for part in (minus, five, cap)]
        strokes += [stroke + np.array([box.x + 14, box.y + 7]) for stroke in Hand(height=5).write("20", Random(1))]
        draw(paper, strokes, Hand(), Random(1))

    assert texts(read_page(scan({}, spoil=write), find)) == {"Ft": "-520"}


@pytest.mark.parametrize(
    "answers",
    [
        {"Ft": "-2500", "R": "7250", "M": "12500,0", "b": "1333", "W": "pinion"},
        {"Ft": "2,5 kN", "R": "4,7·10^-3", "M": "125 Nm", "b": "20°", "W": "keyed,pinion"},
    ],
)
def test_what_is_written_is_read_whatever_the_key(scan, find, answers):
    assert texts(read_page(scan(answers), find)) == answers


@pytest.mark.parametrize(
    ("how", "doubt"),
    [
        ("struck", Doubt.CROSSED_OUT),
        ("scribbled", Doubt.CROSSED_OUT),
        ("overflowing", Doubt.OVERFLOW),
        ("faint", Doubt.FAINT),
        ("beside", Doubt.BESIDE),
    ],
)
def test_untidy_writing_is_doubted(scan, find, how, doubt):
    found = doubts(read_page(scan({"Ft": Written("2500", how), "b": Written("47", how)}), find))
    assert doubt in found["Ft"]
    assert doubt in found["b"]


def test_a_lone_digit_that_is_struck_through_is_doubted(scan, find):
    answers = {key: Written(digit, "struck") for key, digit in zip(("Ft", "R", "M", "b"), "7410", strict=True)}
    found = doubts(read_page(scan(answers), find))
    assert all(Doubt.CROSSED_OUT in found[key] for key in answers)


def test_a_filled_square_and_an_essay_go_to_a_person(scan, find):
    page = read_page(scan({"W": Written("keyed", "filled"), "why": "It bends"}), find)
    assert texts(page) == {"W": "keyed"}
    assert doubts(page) == {"W": (Doubt.CROSSED_OUT,), "why": (Doubt.NOT_READ,)}


def test_a_correction_above_the_box_is_in_the_crop(scan, find):
    box = find(CODES[0], 1).boxes[0].box

    def correct(paper):
        strokes = Hand(height=3.5).write("2600", Random(1))
        draw(paper, [stroke + np.array([box.x + 9, box.y - 1.5]) for stroke in strokes], Hand(), Random(1))

    first = read_page(scan({"Ft": "2500"}, spoil=correct), find).readings[0]
    assert Doubt.BESIDE in first.doubts
    assert first.area.y < box.y - 5


def test_a_smudged_qr_code_falls_back_on_the_printed_code(scan, find):
    page = read_page(scan(scanner=Scanner(quarter_turns=2), code=CODES[1], spoil=smudged(QR_CODE)), find)
    assert (page.printed.sheet.code, texts(page)) == (CODES[1], RIGHT)


def test_a_page_without_codes_or_marks_is_read_once_a_person_names_it(scan, find):
    picture = scan(spoil=smudged(QR_CODE, PRINTED_CODE, *ALIGNMENT_MARKS, grey=255))
    with pytest.raises(ScanError, match="No sheet's code"):
        read_page(picture, find)
    assert texts(read_page_as(picture, find(CODES[0], 1))) == RIGHT


def test_a_page_is_not_read_as_another(find):
    back = drawn_page(find(CODES[0], 2).pdf, 2)
    with pytest.raises(ScanError, match="does not line up"):
        read_page_as(back, find(CODES[0], 1))


def test_print_that_slipped_in_the_printer_never_shifts_a_box_silently(scan, find):
    def move_print(paper):
        paper[60 * FINE : 260 * FINE] = np.roll(paper[60 * FINE : 260 * FINE], 7 * FINE, axis=0)

    page = read_page(scan(spoil=move_print), find)
    assert {key for key, text in RIGHT.items() if texts(page).get(key) != text} <= doubts(page).keys()


def test_a_box_that_is_moved_or_cut_off_is_never_blank(scan, find):
    box = find(CODES[0], 1).boxes[0].box
    page = read_page(scan({}, spoil=smudged(grown(box, 1, 1), grey=255)), find)
    assert doubts(page) == {"Ft": (Doubt.MISPLACED,)}
    page = read_page(scan({}, Scanner(cut=(28, 0, 0, 0))), find)
    assert doubts(page) == {"why": (Doubt.MISPLACED,)}


def test_a_sheet_of_another_batch_is_named(scan):
    with pytest.raises(ScanError, match=f"{CODES[0]}, which is not among"):
        read_page(scan({}), lambda code, number: None)
