"""Authors and question files tend to put the right option first, so a page must tell neither ids nor their order."""

import re

import pytest
from django.urls import reverse

from exercises.engine.loading import load_template
from exercises.engine.question import question
from omii.exams.starting import start
from tests.cast import answer_of, client_for, make_exam, own_template
from tests.importing.made import one, variant
from tests.kinds.samples import SAMPLES
from tests.kinds.theory import values_in
from tests.practice.doing import Sitting, text_of

RIGHT_FIRST = "::Q::What loads a key? {=shear ~bending ~buckling}"
RIGHT_LAST = "::Q::What loads a key? {~buckling ~bending =shear}"


def as_problem(gift):
    return re.sub(r"(?m)^id: .*", "id: T921", one(gift).source)


def save(client, attempt, key, text, **more):
    edit = {"id": answer_of(attempt, key).pk, "text": text, "base": 0, "writer": "tab", "sequence": 1} | more
    return client.post(f"{attempt.get_absolute_url()}save/", {"edits": [edit]}, "application/json").json()


def test_an_id_sent_from_a_page_ticks_nothing_and_earns_nothing(cast):
    attempt = start(make_exam(cast.course, own_template(cast.teacher, as_problem(RIGHT_FIRST))), cast.student)
    client = client_for(cast.student)
    assert save(client, attempt, "answer", "a")["answers"][0]["text"] == ""
    assert " checked" not in client.get(attempt.get_absolute_url()).text
    client.post(reverse("exams:review", args=[attempt.pk]), follow=True)
    assert (answer_of(attempt, "answer").status, answer_of(attempt, "answer").credit) == ("invalid", 0)


def test_what_a_page_holds_is_the_same_wherever_the_right_option_was_written():
    def held(gift):
        kind = load_template(one(gift).source).steps["answer"].kind
        return {option.text("en"): kind.page_text(name) for name, option in kind.options.items()}, kind.page_text(
            "a,b,c"
        )

    assert held(RIGHT_FIRST) == held(RIGHT_LAST)
    assert len(set(held(RIGHT_FIRST)[0].values())) == 3


def test_an_answers_revision_in_practice_does_not_tell_its_id(cast):
    def revision(gift):
        own_template(None, as_problem(gift))
        sitting = Sitting(client_for(cast.student), "T921")
        sitting.check(answer=values_in(sitting.html)["buckling"])
        return re.search(r'data-revision="(\d+)"', sitting.html)[1]

    assert revision(RIGHT_FIRST) == revision(RIGHT_LAST) != "0"


@pytest.mark.parametrize("content", [RIGHT_FIRST, "What loads a key?\nA. shear\nB. bending\nC. buckling\nANSWER: A\n"])
def test_imported_options_are_shuffled(content):
    found = one(content)
    fields = (question(variant(found, seed), "en").parts[0].fields[0] for seed in range(30))
    assert {field.content.options[0].id for field in fields} == {"a", "b", "c"}


def test_a_clash_and_the_review_page_name_options_by_their_words(cast):
    source = SAMPLES["options"].source.replace("several: true", "several: false").replace(", right: true", "", 1)
    attempt = start(make_exam(cast.course, own_template(cast.teacher, source)), cast.student)
    client, url = client_for(cast.student), attempt.get_absolute_url()
    values = values_in(client.get(url).text)
    save(client, attempt, "which", f"{values['tapered roller']},{values['needle roller']}")
    clash = client.post(url, {"q1-which": values["cylindrical NU"], "q1-which-was": "0|"}, follow=True).text
    assert "saved “needle roller; tapered roller” where you typed “cylindrical NU”" in text_of(clash)
    review = client.get(reverse("exams:review", args=[attempt.pk])).text
    assert ("needle roller; tapered roller" in review, "id-one" in review + clash) == (True, False)
