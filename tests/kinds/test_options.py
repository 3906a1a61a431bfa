"""Options to tick: their rules, and their way through every page and sheet."""

import json
import re
import zlib
from collections import Counter
from decimal import Decimal
from io import BytesIO
from itertools import combinations
from random import Random

import pytest
from django.utils import timezone
from PIL import Image

from exercises import pictures
from exercises.batch import reply_to
from exercises.checking import check
from exercises.engine.answers.options import Options
from exercises.engine.errors import TemplateError
from exercises.engine.loading import load_template
from exercises.engine.marking import mark
from exercises.engine.question import plain_question, question
from exercises.engine.solving import solve
from exercises.engine.variants import draw
from exercises.engine.worked import plain_worked, worked
from omii.authoring.form.convert import read_form, to_form
from omii.exams import preparing
from omii.exams.corrections import regrade
from omii.exams.models import Attempt, PreparedAttempt
from omii.exams.starting import start
from tests.authoring.made import imported, png, url
from tests.cast import answer_of, client_for, make_exam, own_template, sit
from tests.kinds.theory import BOTH, COMPUTED, ONE, THRUST, marked, values_in, with_picture
from tests.practice.doing import Sitting, text_of
from tests.sheets.printed import download, key_rows, page_texts, printed

PARTIAL = THRUST.replace("several: true", "several: true\n      partial: true")
LABELS = ["tapered roller", "needle roller", "angular contact", "cylindrical NU", "toroidal"]


@pytest.mark.parametrize(
    ("source", "typed", "status", "credit"),
    [
        (THRUST, "a,c", "correct", 1),
        (THRUST, " C; a a", "correct", 1),
        (THRUST, "a", "wrong", 0),
        (THRUST, "a,b,c", "wrong", 0),
        (THRUST, "", "blank", 0),
        (THRUST, "a,z", "invalid", 0),
        (THRUST, ",", "invalid", 0),
        (THRUST, "a,c" + " " * 500 + "b", "invalid", 0),
        (ONE, "a", "correct", 1),
        (ONE, "a,b", "invalid", 0),
        (PARTIAL, "a", "wrong", 1 / 2),
        (PARTIAL, "a,b,c", "wrong", 2 / 3),
        (PARTIAL, "a,b,d", "wrong", 0),
        (PARTIAL, "a,b,c,d,e", "wrong", 0),
        (ONE.replace("toroidal}}", "toroidal}, credit: 0.25}"), "e", "wrong", 0.25),
        (ONE.replace("toroidal}}", "toroidal}, credit: 1}"), "e", "correct", 1),
        (ONE.replace("toroidal}}", "toroidal}, credit: -0.5}"), "e", "wrong", 0),
    ],
    ids=lambda value: str(value)[:12].strip(),
)
def test_ticks_earn_their_credit(source, typed, status, credit):
    found = marked(source, typed)
    assert (found.status, found.credit) == (status, pytest.approx(credit, abs=1e-6))


def test_ticking_everything_never_pays_and_a_wrong_tick_never_helps():
    rng = Random(16)
    for _ in range(100):
        ids = "abcdef"[: rng.randint(2, 6)]
        right = set(rng.sample(ids, rng.randint(1, len(ids) - 1)))
        free = {"credit": 0} if rng.random() < 0.3 else {}
        options = {name: {"text": {"en": name}} | ({"right": True} if name in right else free) for name in ids}
        kind = Options(several=True, partial=True, options=options)
        assert (kind.credit_for(ids), kind.credit_for(right)) == (0, 1)
        for chosen in (set(each) for size in range(len(ids)) for each in combinations(ids, size)):
            assert all(0 <= kind.credit_for(chosen | {x}) <= kind.credit_for(chosen) for x in set(ids) - right)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (THRUST.replace(", right: true", ""), "mark at least one option as right"),
        (THRUST.replace("several: true", "several: false"), "may tick only one"),
        (THRUST[: THRUST.index("        b:")], "at least two options"),
        (THRUST.replace("        e:", "        e,f:"), "an option's id"),
        (THRUST.replace("{text: {ro: toroidal, en: toroidal}}", "{}"), "a text or an image"),
        (THRUST.replace("en: toroidal", 'en: "{q}"'), r'options\.e\.text\.en: unknown given "q"'),
        (with_picture("../secret.png"), "not the name of an uploaded image"),
    ],
    ids=lambda value: value[:20].strip(),
)
def test_options_that_cannot_be_answered_are_refused(source, cause):
    with pytest.raises(TemplateError, match=cause):
        load_template(source)


def test_each_option_comes_first_about_as_often_unless_the_order_is_kept():
    def firsts(source):
        problem = load_template(source)
        fields = (question(draw(problem, seed), "en").parts[0].fields[0] for seed in range(500))
        return Counter(field.content.options[0].id for field in fields)

    assert sorted(name for name, count in firsts(THRUST).items() if 70 < count < 130) == list("abcde")
    assert firsts(THRUST.replace("several: true", "several: true\n      shuffle: false")) == {"a": 500}


def test_options_show_the_variants_givens_and_results():
    problem = load_template(COMPUTED)
    solution = solve(problem, {"T": 200.0, "d": 40.0})
    asked = text_of(plain_question(question(solution, "en"), "en"))
    assert "= 10000 N b: 5000 N" in asked
    assert text_of(mark(solution, {"which": "b"}, "en").marks["which"].message) == "The arm is half of 40 mm."
    assert "Wrong: 5000 N — The arm is half of 40 mm." in text_of(plain_worked(worked(solution, "en"), "en"))
    assert check(problem, 200).failures == []


def test_the_check_refuses_options_that_read_alike_and_a_missing_picture(cast):
    alike = COMPUTED.replace('"$2*T/d$ = {F}"', '"{F}"').replace("formula: T/d", "formula: 2*T/d if d < 42 else T/d")
    assert "two options of which both read" in check(load_template(alike), 20).failures[0]
    assert "not on this site" in check(load_template(with_picture("0" * 32 + ".png")), 1).failures[0]
    assert check(load_template(with_picture(pictures.store(png()))), 200).failures == []


def test_the_form_holds_every_field():
    source = with_picture("0" * 32 + ".png", BOTH).replace("toroidal}}", "toroidal}, right: false, credit: -0.5}")
    source = source.replace("several: true", "several: true\n      partial: false\n      shuffle: true")
    steps = read_form(to_form(source, "ro"), "ro")[0]["steps"]
    assert steps["which"]["answer"]["options"]["e"]["credit"] == -0.5
    assert steps["part"]["answer"] == {"kind": "text", "accept": ["pană paralelă", "*key"]}


def test_an_exams_page_never_shows_an_id_and_the_ids_are_what_is_stored(cast):
    attempt = start(make_exam(cast.course, own_template(cast.teacher, THRUST)), cast.student)
    client, address = client_for(cast.student), attempt.get_absolute_url()
    values = values_in(client.get(address).text)
    assert sorted(values) == sorted(LABELS)
    sent = [values["angular contact"], values["tapered roller"]]
    edit = {"id": answer_of(attempt, "which").pk, "text": ",".join(sent), "base": 0, "writer": "tab", "sequence": 1}
    reply = client.post(f"{address}save/", {"edits": [edit]}, content_type="application/json").json()
    assert sorted(reply["answers"][0]["text"].split(",")) == sorted(sent)
    assert answer_of(attempt, "which").text == "a,c"
    page = client.get(address).text
    assert list(values_in(page)) == list(values)
    assert sorted(re.findall(r'value="(\w+)" checked', page)) == sorted(sent)
    assert not re.search(r'value="(\d+\|)?[a-e][,"]|Needles slide', page)


def test_a_regrade_follows_the_corrected_key(cast):
    exam = make_exam(cast.course, own_template(cast.teacher, ONE))
    attempt = sit(exam, cast.student, {"which": "c"})
    before = re.findall("|".join(LABELS), client_for(cast.student).get(attempt.get_absolute_url()).text)[:5]
    own_template(cast.teacher, ONE.replace(", right: true", "").replace("contact}", "contact}, right: true"))
    regrade(exam, by=cast.teacher, at=timezone.now(), reason="Key")
    assert (attempt.grade, Attempt.objects.get().grade) == (1, 10)
    page = client_for(cast.student).get(attempt.get_absolute_url()).text
    assert re.findall("|".join(LABELS), page)[:5] == before
    assert f"Right answer: ({before.index('angular contact') + 1}) angular contact" in text_of(page)


def test_practice_gives_a_wrong_options_message(cast):
    own_template(None, ONE)
    sitting = Sitting(client_for(cast.student), "T910")
    values = values_in(sitting.html)
    assert "Needles slide along." in sitting.check(which=values["needle roller"])
    assert sitting.statuses == {"which": "wrong"}
    sitting.check(which=values["tapered roller"])
    assert sitting.statuses == {"which": "correct"}


def test_hints_narrow_the_choice_and_do_not_give_the_answer(cast):
    own_template(None, BOTH)
    sitting = Sitting(client_for(cast.student), "T910")
    hints = [sitting.hint().partition("Which bearings take it? (1)")[0] for _ in range(3)]
    assert re.search(r"rule out: \(\d\) (needle|cylindrical|toroidal)", hints[2])
    assert not re.search("tapered|angular", " ".join(hints))
    sitting.check(which=[values_in(sitting.html)[label] for label in ("tapered roller", "angular contact")])
    hints = [sitting.hint() for _ in range(3)]
    assert ("begins with “p”" in hints[2], "paralel" in " ".join(hints)) == (True, False)


def test_an_attempt_that_was_prepared_ahead_shows_the_pictures_without_storing_them(cast, monkeypatch):
    monkeypatch.setattr(preparing, "SMALLEST_CLASS", 2)
    exam = make_exam(cast.course, own_template(cast.teacher, with_picture(pictures.store(png()))), kind="exam")
    preparing.prepare_due(at=timezone.now(), seconds=60)
    attempt = start(exam, cast.student)
    assert b"data:image" not in zlib.decompress(PreparedAttempt.objects.get(attempt=attempt).html)
    page = client_for(cast.student).get(attempt.get_absolute_url()).text
    assert (sorted(values_in(page)), page.count('<img src="data:image/png')) == (sorted(LABELS), 1)


def test_a_sheet_its_key_and_its_marking_page_share_one_order(cast):
    source = with_picture(pictures.store(png()), BOTH).replace("en: toroidal", 'en: "toroidal #pagebreak()"')
    batch = printed(make_exam(cast.course, own_template(cast.teacher, source), kind="paper"))
    sheet, marker = batch.sheets.get(student=cast.student), client_for(cast.teacher)
    values = values_in(marker.get(sheet.get_absolute_url()).text)
    numbered = [f"({n}) {label}" for n, label in enumerate(values, 1)]
    page = next(text for text in page_texts(download(batch, "sheets.pdf")) if sheet.code[:4] in text)
    assert all(each in page for each in numbered)
    right = "; ".join(each for each in numbered if each[4:] in ("tapered roller", "angular contact"))
    assert right in " ".join(page_texts(download(batch, "key.pdf")))
    assert [row["value"] for row in key_rows(download(batch, "key.csv"))[:2]] == ["a,c", "pană paralelă"]
    ticks = [values["tapered roller"], values["angular contact"]]
    marker.post(sheet.get_absolute_url(), {"q1-which": ticks, "q1-part": "wedge"})
    assert (Attempt.objects.get().grade, answer_of(Attempt.objects.get(), "which").text) == (Decimal("5.5"), "a,c")


def test_an_options_picture_travels_to_another_site(cast, settings, tmp_path):
    own_template(cast.teacher, with_picture(name := pictures.store(png())))
    exported = client_for(cast.teacher).get(url("export_found", q="T910")).getvalue()
    settings.MEDIA_ROOT = tmp_path / "elsewhere"
    (outcome,) = imported(cast.other_teacher, exported)
    assert (outcome.fault, name in outcome.draft.source) == (None, True)
    assert Image.open(BytesIO(pictures.content_of(name))).size == (60, 40)


def test_batch_lists_the_options_and_marks_their_ids(tmp_path):
    (file := tmp_path / "q.yaml").write_text(BOTH, encoding="utf-8")
    request = {"template": str(file), "answers": {"which": "c,a", "part": "Feather KEY"}, "include": ["statement"]}
    reply = json.loads(json.dumps(reply_to(json.dumps(request).encode())))
    assert (reply["score"], reply["answers"]["which"]["value"]) == (1, "a,c")
    assert "b: cu ace" in reply["statement"]
