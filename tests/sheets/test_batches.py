"""What a batch holds besides its files: sheets that differ, seats, and the places of the boxes."""

import re

import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils import timezone
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.catalogue import built_in
from omii.exams.models import Attempt
from omii.sheets import batches, variants
from omii.sheets.rooms import read_rooms
from omii.sheets.terminal import deal_papers
from tests.cast import FORCE, RIGHT, client_for, enrol, make_exam, own_template
from tests.sheets.marking import send
from tests.sheets.printed import download, ordered, page_codes, page_texts, printed, work

THIRTY_VARIANTS = FORCE.replace("z1: {from: [20]}", "z1: {range: [20, 49], step: 1}")


def teeth(batch):
    return [sheet.questions[0]["givens"]["z1"] for sheet in batch.sheets.all()]


@pytest.mark.parametrize("seed", range(8))
def test_no_two_of_fifty_sheets_are_the_same(seed):
    assert len({tuple(p.problems[0][0].givens.values()) for p in deal_papers([built_in("T021")], 50, seed)}) == 50


@pytest.mark.parametrize(("count", "note"), [(27, []), (33, ["3"])])
def test_the_pieces_of_a_batch_differ_until_the_variants_run_out(cast, count, note):
    batch = printed(make_exam(cast.course, own_template(cast.teacher, THIRTY_VARIANTS)), named=False, anonymous=count)
    assert len(set(teeth(batch))) == min(count, 30)
    page = client_for(cast.teacher).get(batch.get_absolute_url()).text
    assert re.findall(r"Sheets that repeat another: (\d+)", page) == note


def test_numbers_that_another_worker_stores_meanwhile_are_dealt_again(cast, monkeypatch):
    batch = ordered(make_exam(cast.course, own_template(cast.teacher, THIRTY_VARIANTS)), named=False, anonymous=28)
    sheets, versions, deal = list(batch.sheets.all()), variants.versions_of(batch), variants.deal

    def overtaken(*arguments, **options):
        monkeypatch.setattr(variants, "deal", deal)
        variants.deal_missing(batch, sheets[14:], versions)
        return deal(*arguments, **options)

    monkeypatch.setattr(variants, "deal", overtaken)
    variants.deal_missing(batch, sheets[:14], versions)
    assert len(set(teeth(batch))) == 28


def test_each_room_gets_its_own_sheets_and_lists(cast):
    enrol(cast.course, 2)
    exam, client = make_exam(cast.course), client_for(cast.teacher)
    url, asked = reverse("sheets:overview", args=[exam.pk]), {"named": "class", "anonymous": 1, "packing": "pdf"}
    assert "Seats: 4. Sheets: 5." in client.post(url, asked | {"lang": "en", "rooms": "A 101, 4"}).text
    client.post(url, asked | {"lang": "en", "rooms": "A 101, 3\n\n#Aula 40\nUnused;9", "working": 4})
    work()
    batch = exam.batches.get()
    codes, names = [str(sheet) for sheet in batch.sheets.all()], [sheet.name for sheet in batch.sheets.all()]
    assert [page_codes(download(batch, f"room-{n}.pdf"))[::2] for n in (1, 2)] == [codes[:3], codes[3:]]
    first = page_texts(download(batch, "room-2.pdf"))[0]
    assert ("Room #Aula, seat 1" in first, "Space for working" in first) == (True, True)
    lists = page_texts(client.get(reverse("sheets:room_lists", args=[batch.pk])).content)
    assert [re.search(r"(\w+) in room (A 101|#Aula)", page).groups() for page in lists] == [
        (what, room) for room in ("A 101", "#Aula") for what in ("Seating", "Attendance")
    ]
    assert f"3 {names[2]}" in lists[0]
    assert f"2 {codes[4]}" in lists[3]
    assert "Sheets for #Aula (2)" in client.get(batch.get_absolute_url()).text


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.dictionaries(st.from_regex(r"[A-Zș]{1,9}( ?[0-9]{1,3})?", fullmatch=True), st.integers(1, 9999), max_size=5))
def test_rooms_are_read_with_any_separator(rooms):
    for separator in ", ", "\t", " ", ";":
        assert read_rooms("\r\n".join(f"{name}{separator}{seats}" for name, seats in rooms.items())) == [*rooms.items()]


@pytest.mark.parametrize("typed", ["A101", "A101, 0", "A, 3\nA, 4", "x" * 41 + ", 3"])
def test_a_room_that_cannot_be_read_is_named(typed):
    with pytest.raises(ValidationError, match=typed[0]):
        read_rooms(typed)


def test_a_reprint_keeps_the_stored_places_and_says_if_the_boxes_have_moved(cast):
    batch, client = printed(make_exam(cast.course)), client_for(cast.teacher)
    stored = [sheet.layout for sheet in batch.sheets.all()]
    assert [[box[:3] for box in layout["boxes"]] for layout in stored] == [[[1, 1, key] for key in RIGHT]] * 2

    def says_moved():
        batches.print_again(batch.pk, "pdf", at=timezone.now())
        work()
        return "places the boxes differently" in client.get(batch.get_absolute_url()).text

    assert not says_moved()
    stored[0]["boxes"][0][4][1] += 3  # As another release might have printed it.
    batch.sheets.filter(number=1).update(layout=stored[0])
    assert says_moved()
    assert [sheet.layout for sheet in batch.sheets.all()] == stored


def test_a_sheet_with_no_stored_places_is_marked_by_typing(cast):
    batch = printed(make_exam(cast.course))
    batch.sheets.update(layout=None, fingerprint="")
    send(cast, batch.sheets.first(), RIGHT)
    assert Attempt.objects.get().grade == 10
