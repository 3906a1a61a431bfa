"""Reading a lesson, and the links that lead to it."""

import html
import re

import pytest

from exercises.catalogue import built_in
from exercises.storing import load_bank
from omii.exams.starting import start
from omii.lessons.sheet import sheet_html
from omii.practice.models import PracticeAttempt
from tests.cast import client_for, make_exam, sit
from tests.practice.doing import Sitting, text_of

URL = "/lessons/plain-bearings/"
HTMX = {"HX-Request": "true"}


def checked(client, part, **fields):
    query = {"part": part} | {name if name == "reveal" else f"{part}-{name}": text for name, text in fields.items()}
    return html.unescape(client.get(URL, query, headers=HTMX).text)


def option(name, question="Q9.1"):
    return built_in(question).steps["choice"].kind.page_text(name)


def test_the_navigation_the_list_and_the_topic_lead_to_the_lesson(cast):
    load_bank(["T115"])
    client = client_for(cast.student)
    assert 'href="/lessons/"' in client.get("/").text
    for page in ("/lessons/", "/practice/topics/plain-bearings/"):
        assert f'href="{URL}"' in client.get(page).text
    assert "The oil wedge" in client.get(URL).text
    assert "Pana de ulei" in client_for(cast.student, "ro").get(URL).text
    assert client.get("/lessons/other/").status_code == 404


@pytest.mark.parametrize(("admitted", "status"), [(True, 200), (False, 302)])
def test_a_guest_reads_where_guests_may_practise(cast, settings, admitted, status):
    settings.GUEST_PRACTICE = admitted
    assert client_for(None).get(URL).status_code == status


def test_an_exam_closes_the_lessons_to_whoever_sits_it(cast):
    start(make_exam(cast.course, "T005", minutes=60), cast.student)
    for page in ("/lessons/", URL, f"{URL}?part=load-check&reveal=yes"):
        assert client_for(cast.student).get(page).status_code == 403
    assert client_for(cast.outsider).get(URL).status_code == 200


def test_an_exam_that_leaves_the_lessons_open_keeps_their_checks_closed(cast):
    start(make_exam(cast.course, "T005", minutes=60, left_open=["lessons"]), cast.student)
    client = client_for(cast.student)
    assert "The oil wedge" in client.get(URL).text
    assert "cannot be checked just now" in checked(client, "load-check", reveal="yes")


def test_a_wrong_option_gets_its_reason_and_not_the_key(cast):
    client = client_for(cast.student)
    wrong = checked(client, "load-check", choice=option("d"))
    assert 'data-status="wrong"' in wrong
    assert "That is the cross-section" in wrong
    assert "projected area" not in wrong
    right = checked(client, "load-check", choice=option("a"))
    assert 'data-status="correct"' in right
    assert "projected area" in right
    assert "projected area" in checked(client, "load-check", reveal="yes")
    assert "Give an answer" in checked(client, "load-check")


def test_a_typed_check_reads_commas_and_links_a_named_slip(cast):
    client = client_for(cast.student)
    assert 'data-status="correct"' in checked(client, "example-check", sigma_i="27,98 MPa")
    assert f'href="{URL}#example-2-1"' in checked(client, "example-check", sigma_i="55,95")
    unreadable = client.get(URL, {"part": "example-check", "example-check-sigma_i": "<script>\0" * 500}).text
    assert 'data-status="invalid"' in unreadable
    assert "<script>" not in unreadable


def test_a_question_that_somebody_is_sitting_is_not_given_away(cast):
    start(make_exam(cast.course, "Q9.1", minutes=60), cast.student)
    reply = checked(client_for(cast.outsider), "load-check", choice=option("a"), reveal="yes")
    assert text_of(reply).strip() == "This question cannot be checked just now. Go on with the lesson."


@pytest.mark.parametrize("sent", ["0.95", "nan", "", "<b>", "9" * 3000])
def test_a_value_that_a_control_lacks_is_named_and_the_start_is_shown(cast, sent):
    reply = text_of(client_for(cast.student).get(URL, {"part": "wedge-2", "epsilon": sent}, headers=HTMX).text)
    assert "a value that it does not have" in reply
    assert "0.016" in reply


def test_one_readers_controls_do_not_reach_the_next(cast):
    client = client_for(cast.student)
    assert 'value="0.9"' in client.get(URL, {"part": "wedge-2", "epsilon": "0.9"}).text
    assert 'value="0.9"' not in client.get(URL).text


def test_a_hint_and_a_slip_in_practice_link_to_their_paragraphs(cast):
    load_bank(["T115"])
    sitting = Sitting(client_for(cast.student), "T115")
    sitting.hint()
    assert re.findall(f'href="{URL}#([^"]+)"', sitting.html) == ["bending-3"]
    givens = PracticeAttempt.objects.get().givens
    sitting.check(sigma_i=f"{givens['Fr'] * givens['B'] * 32 / (3.14159 * givens['d'] ** 3):.3f}")
    assert f'href="{URL}#example-2-1"' in sitting.html


def test_a_marked_test_links_a_slip_too(cast):
    exam = make_exam(cast.course, "T116")
    givens = start(exam, cast.student).questions.get().givens
    attempt = sit(exam, cast.student, {"vt": f"{2 * 3.14159 * givens['d'] * givens['nt'] / 60_000:.4f}"})
    assert f'href="{URL}#example-2-3"' in client_for(cast.student).get(attempt.get_absolute_url()).text


def test_the_sheet_gives_general_relations_under_headings(cast):
    load_bank(["T115"])
    page = client_for(cast.student).get("/practice/topics/plain-bearings/formulas/").text
    assert re.search(r"Bending of an end journal.*Bending stress σ i = M i W z", text_of(page), re.S)
    assert "<svg" in page


def test_a_sheet_writes_a_half_turn_in_degrees():
    assert "=180°−" in re.sub(r"<.+?>|\s", "", sheet_html("belts", "en"))
