"""Each kind of answer in Moodle XML, read by the rules of Moodle's importer."""

import base64
import html
import re
from xml.etree import ElementTree

import pytest
from django.core.management import call_command
from django.urls import reverse
from django.utils import translation

from exercises import pictures
from exercises.engine.loading import load_template
from omii.reports.moodle.quiz import notes_on
from tests.authoring.made import png
from tests.cast import client_for, own_template
from tests.kinds import toy  # noqa: F401
from tests.kinds.theory import BOTH, COMPUTED, ESSAY, NAMING, ONE, THRUST, with_picture
from tests.reports.moodle_xml import quiz, read_fields

FIT = "  seat: {name: {en: the fit}, answer: {kind: fit, hole: H7, shaft: k6}}\n"
BEARING = """
format: 2
id: T912
topic: other
title: {en: Bearing}
statement: {en: Choose a bearing.}
tables:
  bearings:
    name: {en: Ball bearings}
    columns: {code: {name: {en: bearing}}, C: {name: {en: dynamic rating}, unit: kN}}
    rows: [["6008", 17.8], ["6208", 32.5], ["6308", 42.3]]
givens:
  C_req: {unit: kN, name: {en: rating needed}, from: [25]}
steps:
  code:
    name: {en: the bearing}
    formula: "first(bearings.code, bearings.C >= C_req)"
    answer: {kind: design, from: bearings.code, accept: "lookup(bearings.C, bearings.code, code) >= C_req"}
"""
RATING = '  Cr: {formula: "lookup(bearings.C, bearings.code, code)", unit: kN, name: {en: its rating}, ask: true}\n'
# 1000 N at the middle of 400 mm: each support takes 500 N, and the moment there is 100 N·m.
BEAM = """
format: 2
id: T913
topic: other
title: {en: Beam}
statement: {en: A force acts at the middle.}
givens:
  F: {unit: N, name: {en: force}, from: [1000]}
  l: {unit: mm, name: {en: span}, from: [400]}
steps:
  R: {formula: F/2, unit: N, name: {en: reaction}, ask: true}
  M:
    unit: N*m
    name: {en: bending moment}
    answer:
      kind: diagram
      sections: [{label: A, at: 0, value: 0}, {label: C, at: l/2, value: R*l/2}, {label: B, at: l, value: 0}]
  Mc: {formula: F*l/4, unit: N*mm, name: {en: the largest moment}, answer: {kind: formula, symbols: [F, l]}}
"""


def questions(source, variants=20):
    return quiz([load_template(source)], variants)[1:]


def answers(question):
    return [(each.findtext("text"), float(each.get("fraction"))) for each in question.findall("answer")]


def cloze_fields(question):
    """Each field's type and its options as (percent, text, feedback), with entities decoded once."""
    text, fields = question.findtext("questiontext/text"), []
    for kind, body in re.findall(r"\{\d+:([A-Z_]+):(.*?)\}", text):
        found = (re.fullmatch(r"(=|%[-\d.]+%)?(.+?)(?:(?<!&)#(.*))?", each).groups("") for each in body.split("~"))
        options = [(100 if s == "=" else round(float(s.strip("%") or 0), 2), *map(html.unescape, t)) for s, *t in found]
        fields.append((kind, options))
    assert text.count("{") == text.count("}") == len(fields)
    return fields


def test_a_lone_fixed_choice_is_one_multichoice_with_its_feedback_and_picture(cast):
    (question,) = questions(with_picture(name := pictures.store(png())))
    settings = [question.get("type"), *map(question.findtext, ("name/text", "single", "shuffleanswers"))]
    assert settings == ["multichoice", "T910 Bearings", "true", "true"]
    assert answers(question)[:3] == [("tapered roller", 100), ("needle roller", 0), ("angular contact", 0)]
    assert question.findtext("answer[2]/feedback/text") == "Needles slide along."
    assert f'src="@@PLUGINFILE@@/{name}"' in question.findtext("answer[4]/text")
    assert base64.b64decode(question.findtext(f"answer[4]/file[@name='{name}']")) == pictures.content_of(name)
    assert "Which bearings take it?" in question.findtext("questiontext/text")
    assert "Given" not in question.findtext("questiontext/text")


@pytest.mark.parametrize(("partial", "wrong"), [("false", -100), ("true", -33.33333)])
def test_several_right_options_share_the_points(partial, wrong):
    (question,) = questions(THRUST.replace("several: true", f"several: true\n      partial: {partial}"))
    assert question.findtext("single") == "false"
    assert [share for _text, share in answers(question)] == [50, wrong, 50, wrong, wrong]


def test_a_share_that_is_not_on_moodles_list_goes_into_a_cloze_question():
    (question,) = questions(ONE.replace("toroidal}}", "toroidal}, credit: 0.37}"))
    ((kind, options),) = cloze_fields(question)
    assert (kind, [each[0] for each in options]) == ("MULTICHOICE_VS", [100, 0, 0, 0, 37])


def test_a_lone_text_is_a_short_answer_with_and_without_diacritics():
    (question,) = questions(NAMING)
    assert (question.get("type"), question.findtext("usecase")) == ("shortanswer", "0")
    assert answers(question) == [("pană paralelă", 100), ("pana paralela", 100), ("*key", 100)]


def test_answers_together_are_one_cloze_question_whatever_their_texts():
    source = BOTH.replace("en: toroidal", 'en: "=a~b#c} <i>"').replace('"*key"', '"%5%a<b~}#&"')
    (question,) = questions(source)
    (ticks, options), (typed, texts) = cloze_fields(question)
    assert (ticks, typed) == ("MULTIRESPONSE_S", "SHORTANSWER")
    assert options[:2] == [(50, "tapered roller", ""), (-100, "needle roller", "Needles slide along.")]
    assert ("<" in options[4][1], html.unescape(options[4][1])) == (False, "=a~b#c} <i>")
    assert texts[2] == (100, "%5%a<b~}#&", "")


def test_options_with_drawn_numbers_have_their_variants():
    assert len({answers(question)[1] for question in questions(COMPUTED, 3)}) == 3


def test_an_essay_beside_other_answers_has_a_category_of_its_own():
    root = quiz([load_template(ONE + ESSAY)], 20)
    assert [each.get("type") for each in root] == ["category", "multichoice", "category", "essay"]
    assert root[0].findtext("category/text") != root[2].findtext("category/text")
    assert "The cones lean." in root[3].findtext("graderinfo/text")
    assert "The cones lean." not in root[1].findtext("generalfeedback/text")
    assert "tapered" not in ElementTree.tostring(root[3], encoding="unicode")


def test_an_upload_is_an_essay_that_needs_an_attachment():
    (question,) = questions(ONE[: ONE.index("  which:")] + ESSAY.replace("kind: essay", "kind: file, max_files: 2"))
    tags = ("responseformat", "responserequired", "attachments", "attachmentsrequired")
    assert [question.get("type"), *map(question.findtext, tags)] == ["essay", "noinline", "0", "2", "1"]


def test_a_design_choice_has_every_accepted_one_right_and_comes_with_its_table():
    (question,) = questions(BEARING)
    assert cloze_fields(question) == [("MULTICHOICE", [(0, "6008", ""), (100, "6208", ""), (100, "6308", "")])]
    assert "<td>6208</td><td>32.5</td>" in question.findtext("questiontext/text")


def test_a_choice_that_later_answers_go_on_from_becomes_a_given():
    (question,) = questions(BEARING + RATING)
    text = question.findtext("questiontext/text")
    assert re.findall(r"\{.*?\}", text) == ["{1:NUMERICAL:=32.5:0.325~%0%-9.99999e+99:0}"]
    assert re.search("<li>the bearing: .*6208.*</li>", text)
    with translation.override("en"):
        assert "the bearing: left out" in notes_on([load_template(BEARING + RATING)])[0]


def test_a_diagram_is_asked_as_its_ordinates_and_a_formula_is_left_out():
    (question,) = questions(BEAM)
    reaction, *ordinates = read_fields(question)
    assert reaction == (4, 500, 5)
    assert ordinates == [(1, 0, 0.1), (1, 100, 1), (1, 100, 1), (1, 0, 0.1)]
    assert "Just left of C: {1:NUMERICAL:=100:1~" in question.findtext("questiontext/text")
    with translation.override("en"):
        assert "the largest moment: left out" in notes_on([load_template(BEAM)])[1]


def test_what_is_left_out_is_named_by_the_command_and_the_page(cast, tmp_path, capsys):
    own_template(cast.teacher, ONE + FIT)
    call_command("export_moodle", "T910", "--variants", 5, "--out", out := tmp_path / "q.xml")
    note = "T910, the fit: left out, because Moodle has no question like this kind of answer (fit)."
    assert note in capsys.readouterr().err
    assert [each.get("type") for each in ElementTree.parse(out).getroot()] == ["category", "multichoice"]
    client, form = client_for(cast.teacher), {"problem": "T910", "variants": 2, "lang": "en"}
    assert note in client.post(reverse("reports:moodle") + "?notes", form).text
    own_template(cast.teacher, ONE[: ONE.index("  which:")] + FIT)
    assert f"Nothing here can be asked in Moodle. {note}" in client.post(reverse("reports:moodle"), form).text
