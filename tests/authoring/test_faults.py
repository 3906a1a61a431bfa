"""How the editor and the check's report word a fault, and where they put it."""

import json
import re

from django.utils import translation

from omii.authoring.findings import cause_in, checked
from omii.authoring.form.convert import sections, to_form
from omii.authoring.models import Check, Draft
from omii.authoring.validation import examine
from tests.authoring import made
from tests.authoring.faulty import faulty_sources
from tests.authoring.made import KEY, drafted, posted, url
from tests.cast import client_for
from tests.engine.samples import ENGLISH


def english_in(message):
    """What stands in quotes is the teacher's own text, or a word of the template format."""
    return ENGLISH.findall(re.sub(r"„.*?”|'.*?'", "", message).lower())


def test_no_fault_in_the_editor_has_english_in_its_romanian(cast):
    template, said = drafted(cast.teacher), set()
    with translation.override("ro"):
        for source in faulty_sources():
            said |= {fault.message for fault in examine(Draft(template=template, source=source)).faults}
    assert len(said) > 150
    assert {message for message in said if english_in(message)} == set()


def test_the_editor_shows_every_faulty_formula_at_its_own_field(cast):
    template = drafted(cast.teacher)
    typed = {
        "solution.steps.0.value.formula": "2*TT/d",
        "solution.steps.1.value.formula": "F/(12*l",
        "conditions.require.0.value": "l <= qq(d)",
    }
    fields = dict(posted(sections(to_form(KEY, "ro")))) | typed
    reply = client_for(cast.teacher, "ro").post(url("save", template.key, revision=1), fields).json()
    assert [(fault["control"], fault["message"].split(";")[0]) for fault in reply["faults"]] == [
        ("solution.steps.0.value.formula", "simbol necunoscut „TT”"),
        ("solution.steps.1.value.formula", "formula „F/(12*l” nu poate fi citită"),
        ("conditions.require.0.value", "funcție necunoscută „qq”"),
    ]


def test_every_blank_formula_is_asked_for_at_once(cast):
    blank = {f"solution.steps.{n}.value.formula": "" for n in (0, 1)}
    fields = dict(posted(sections(to_form(KEY, "en")))) | blank
    reply = client_for(cast.teacher).post(url("save", drafted(cast.teacher).key, revision=1), fields).json()
    assert [fault["control"] for fault in reply["faults"]] == list(blank)


def test_no_finding_of_a_check_has_english_in_its_romanian():
    efficiency = "  eta: {name: {ro: randamentul}, from: [0.999]}\nrequire:"
    sources = (
        KEY.replace("tau: 16.67", "tau: 18"),
        KEY.replace("step: 10", "step: 100"),
        KEY.replace("l <= 1.5*d", "l > 100"),
        KEY.replace("F/(12*l)", "F/F"),
        KEY.replace("F/(12*l)", "sqrt(T - 200000)"),
        KEY.replace("F/(12*l)", "F - 1999*T/(1000*d)"),
        KEY.replace("require:", efficiency).replace("2*T/d", "2*T*eta/d"),
        KEY.replace("givens:", "figure: {kind: gear_pair, type: spur, z1: '=T - 150'}\ngivens:", 1),
    )
    findings = [checked(f"id: X\n{source}", 200, 10)[1] for source in sources]
    entries = [entry for found in findings for name in ("failures", "refusals", "untold") for entry in found[name]]
    assert {entry["code"] for entry in entries} >= {
        *("check.in_example_at", "check.few_variants", "check.guessable", "drawing.failed", "solving.no_value"),
        *("draw.all_refused", "draw.broken_condition", "draw.unfair", "draw.slip"),
    }
    assert [text for text in (cause_in(entry, "ro") for entry in entries) if english_in(text)] == []


def test_one_check_is_read_in_either_language(cast):
    check = made.checked(drafted(cast.teacher, KEY.replace("tau: 16.67", "tau: 17.5")))
    ro, en = (client_for(cast.teacher, lang).get(check.get_absolute_url()).text for lang in ("ro", "en"))
    assert "tau rezultă 16,66667, nu 17,5" in ro
    assert "doar în engleză" not in ro
    assert "tau comes out 16.66667, not 17.5" in en


def test_findings_stored_by_the_first_release_still_open(cast):
    check = made.checked(drafted(cast.teacher))
    stored = {
        "failures": [{"cause": "only 4 different variants; widen the givens to reach 50", "seed": None}],
        "refusals": [{"cause": "require l <= 1.5*d", "percent": 33.0, "values": {"T": 200.0, "d": 40.0, "l": 70.0}}],
        "untold": [{"cause": "F: eta left out", "percent": 100.0, "seed": 1}],
    }
    Check.objects.update(findings=json.dumps(check.found | stored))
    client = client_for(cast.teacher, "ro")
    page = client.get(check.get_absolute_url()).text
    for text in ("Only 4 different variants", "Require l &lt;= 1.5*d", "F: eta left out", "doar în engleză"):
        assert text in page
    assert client.get(url("variant", check.pk, refused=1)).context["cause"] == "require l <= 1.5*d"
