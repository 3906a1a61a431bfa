"""What went wrong when Moodle 5.0 imported the files of release 0.1.0."""

import base64
import io
import re
from random import Random
from xml.etree import ElementTree

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse
from django.utils import translation

from exercises.catalogue import built_in
from exercises.engine import boxes
from exercises.engine.loading import load_template
from exercises.engine.render import mathml
from exercises.figures.portable import portable
from omii.reports.moodle.cloze import numerical
from omii.reports.moodle.quiz import notes_on, write_quiz
from omii.reports.moodle.tex import with_tex
from tests.cast import FORCE, RIGHT, client_for, make_exam, sit


def written(problem, lang="en", **options):
    with translation.override(lang):
        write_quiz([problem], 1, 1, out := io.BytesIO(), **options)
    return out.getvalue().decode()


def test_students_are_told_to_type_a_point_in_both_languages():
    assert "with a decimal point: 12.5" in written(load_template(FORCE))
    assert "cu punct zecimal: 12.5" in written(load_template(FORCE), "ro")


def test_no_tag_is_escaped_so_the_space_before_a_diacritic_stays():
    text = written(load_template(FORCE.replace("Aflați forța.", "Aflați $m$ și forța.")), "ro")
    assert re.search(r"<!\[CDATA\[<p>Aflați <math>.*?</math> și forța", text)
    assert "&lt;" not in text


def test_a_long_problem_says_what_it_is_worth():
    with translation.override("en"):
        (note,) = notes_on([built_in("T005"), built_in("P5.1")])
    assert note.startswith("P5.1: Set its mark in the quiz to 5")
    assert "quiz to 5" in ElementTree.fromstring(written(built_in("P5.1")))[0].findtext("info/text")


def test_a_key_is_short_accepts_all_that_omii_does_and_sizes_no_box():
    chance = Random(20)
    for _case in range(2000):
        key = chance.choice([-1, 1]) * 10 ** chance.uniform(-3, 7)
        margin = abs(key) * chance.choice([0.001, 0.01, 0.05])
        shown, allowed, wrong = re.fullmatch(
            r"\{1:NUMERICAL:=(.*):(.*)~%0%(.*):0\}", numerical(key, margin, 1)
        ).groups()
        assert len(re.sub(r"\D", "", shown).strip("0")) <= 6
        assert len(shown) <= len(wrong) == 12
        assert abs(float(shown) - key) + margin <= float(allowed) * (1 + 1e-9) <= 1.011 * margin
    assert numerical(1234567, 0, 1).startswith("{1:NUMERICAL:=1234567:0~")


def test_a_drawings_labels_keep_their_width_in_any_font():
    label = '<text x="0" font-size="10">12<tspan font-style="italic" font-size="20">d</tspan></text>'
    # In Libertinus Serif a digit is 0.46 em wide, and an italic d 0.49.
    assert 'textLength="19.0" lengthAdjust="spacingAndGlyphs"' in portable(label)
    drawing = base64.b64decode(ElementTree.fromstring(written(built_in("T005"))).findtext(".//file")).decode()
    assert drawing.count("<text ") == drawing.count("textLength=") > 0


def test_formulas_are_offered_as_tex():
    cube = boxes.Power(boxes.Symbol("d"), boxes.Digits("3"))
    modulus = boxes.Fraction(boxes.row(boxes.Symbol("π"), boxes.Sign("·"), cube), boxes.Digits("32"))
    assert with_tex(mathml(modulus)) == r"\(\frac{π\cdot {d}^{3}}{32}\)"
    assert not re.search(r"\{\d*:|[<&%]", with_tex(mathml(boxes.Words("1:SA:=x} <b> & 5%"))))
    text = written(built_in("P5.1"), tex=True)
    assert ("<math" in text, text.count(r"\(") == text.count(r"\)") > 20) == (False, True)


def test_the_grade_file_for_moodle_has_no_blank_name_and_no_word(cast, tmp_path, capsys):
    sit(make_exam(cast.course, title="Lucrarea 1"), cast.student, RIGHT | {"Ft": "1"})
    options = {"format": "moodle-number", "out": tmp_path / "grades.csv", "lang": "en"}
    call_command("export_grades", course="OM2", **options)
    assert (tmp_path / "grades.csv").read_text("utf-8-sig").splitlines() == [
        "Student number,Student,Lucrarea 1,Final grade",
        "004217,Student,7,7",
    ]
    assert capsys.readouterr().err.endswith("by a blank: 1\n")
    page = client_for(cast.teacher).get(reverse("reports:course_export", args=[cast.course.pk]))
    assert "by e-mail address (students left out for having none: 2)" in page.text
    with pytest.raises(CommandError, match="needs --course"):
        call_command("export_grades", all=True, **options)
