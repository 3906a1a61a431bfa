import base64
import html
import re
from random import Random
from xml.etree import ElementTree

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from exercises.catalogue import built_in, files
from exercises.engine.loading import load_template
from omii.reports import jobs
from omii.reports.models import Export
from omii.reports.moodle.cloze import option
from tests.cast import FORCE, client_for, make_exam, own_template
from tests.reports.books import page
from tests.reports.moodle_xml import quiz, read_fields, read_options
from tests.services import run_omii


@pytest.mark.parametrize("lang", ["ro", "en"])
def test_a_variant_is_a_cloze_question_with_absolute_tolerances_and_decimal_points(lang):
    source = FORCE.replace("[50]", "[50.5]").replace("en: force}", "en: force}, points: 0.5, tolerance: 2")
    root = quiz([load_template(source)], 2, lang)
    assert [(root.tag, question.get("type")) for question in root] == [("quiz", "category"), *[("quiz", "cloze")] * 2]
    assert read_fields(root[1])[1:] == [(2, 50500, 505), (1, 1262.5, 25.25)]
    assert {"ro": "<mn>50,5</mn>", "en": "<mn>50.5</mn>"}[lang] in root[1].findtext("questiontext/text")
    assert re.search("<mn>1262[,.]5</mn>", root[1].findtext("generalfeedback/text"))


def test_an_authors_text_cannot_make_a_field_a_tag_or_a_subcategory():
    source = FORCE.replace("Find the force.", r'"{1:SA:=x} <script> \\(a\\) ]]> &"')
    category, question = quiz([load_template(source.replace("Tangential force", "F/2 <b>"))])
    assert category.findtext("category/text") == "$course$/top/OMII/force F//2 ‹b›"
    assert len(read_fields(question)) == 3
    first = question.findtext("questiontext/text").splitlines()[0]
    assert html.unescape(first) == r"<p>{1:SA:=x} <script> \(a\) ]]> &</p>"
    assert not re.search(r"<script|\\", first)


def test_any_option_survives_moodles_import_and_then_the_browser():
    rng = Random(8)
    for _ in range(500):
        labels = ["".join(rng.choices([*'~#{}=%\\/"<>&$ț1', "&amp;", "%50%"], k=rng.randint(1, 5))) for _ in range(3)]
        read = read_options("~".join(map(option, labels)))
        assert [(right, html.unescape(shown)) for right, shown in read] == [(False, label) for label in labels]
        assert not any("<" in shown for _, shown in read)


def test_every_built_in_problem_has_a_field_for_each_answer_and_its_drawings_embedded():
    problems = list(map(built_in, files()))
    questions = quiz(problems, lang="ro").findall("question[@type='cloze']")
    for problem, question in zip(problems, questions, strict=True):
        asked = [step for step in problem.steps.values() if step.asked]
        for step, (_, *field) in zip(asked, read_fields(question), strict=True):
            if step.choices:
                assert (len(field[0]), sum(right for right, _ in field[0])) == (len(step.choices), 1), problem.id
            else:
                assert (field[1] == 0) == step.integer, (problem.id, step.key)
        assert (question.find("questiontext/file") is None) == (problem.figure is None), problem.id
        for area in (question.find("questiontext"), question.find("generalfeedback")):
            named = re.findall(r'src="@@PLUGINFILE@@(.*?)"', area.findtext("text"))
            assert named == [file.get("path") + file.get("name") for file in area.findall("file[@encoding='base64']")]
            for file in area.findall("file"):
                assert ElementTree.fromstring(base64.b64decode(file.text)).tag == "{http://www.w3.org/2000/svg}svg"


def test_variants_repeat_only_when_the_problem_has_no_more():
    problem = load_template(FORCE.replace("[20]", "[20, 25, 30, 35]"))
    diameters = [read_fields(question)[0][1] for question in quiz([problem], 6)[1:]]
    assert (sorted(diameters[:4]), len(diameters)) == ([80, 100, 120, 140], 6)


def test_the_command_needs_no_set_up(tmp_path):
    done = run_omii(tmp_path / "data", "export_moodle", "T005", "t022", "--variants", 3, "--out", tmp_path / "q.xml")
    assert (done.returncode, done.stderr) == (0, "")
    kinds = [question.get("type") for question in ElementTree.parse(tmp_path / "q.xml").getroot()]
    assert kinds == ["category", "cloze", "cloze", "cloze"] * 2


def test_the_command_takes_a_teachers_problem_and_refuses_what_it_cannot_do(cast, tmp_path):
    own_template(cast.teacher)
    call_command("export_moodle", "force", "--variants", 1, "--out", out := tmp_path / "q.xml")
    for problem, variants, cause in [
        ("T5x", 1, "unknown problem"),
        ("T005", 0, "from 1 to 1000"),
        ("T005", 1001, "1000"),
    ]:
        with pytest.raises(CommandError, match=cause):
            call_command("export_moodle", problem, "--variants", variants, "--out", out)
    assert read_fields(ElementTree.parse(out).getroot()[1])[2] == (1, 1250, 12.5)


def test_the_button_exports_only_problems_that_the_teacher_may_use(cast):
    exam = make_exam(cast.course)
    assert 'value="force" checked' in page(cast.teacher, "moodle", test=exam.pk).text
    form = {"problem": "force", "variants": 2, "lang": "ro"}

    def post(user, **changes):
        return client_for(user).post(reverse("reports:moodle"), form | changes)

    assert "Forța tangențială (2)" in post(cast.teacher).getvalue().decode()
    assert "Tick the problems" in post(cast.other_teacher).text
    assert "from 1 to 1000" in post(cast.teacher, variants=10**9).text
    assert post(cast.teacher, variants=41).status_code == 302
    jobs.run((large := Export.objects.first()).pk)
    assert len(ElementTree.fromstring(page(cast.teacher, "download", large.pk).getvalue())) == 42
