"""From YAML to the form and back."""

import json
import re
from decimal import Decimal

import pytest
from django.utils import translation
from hypothesis import given
from hypothesis import strategies as st

from exercises.catalogue import file_of, files, project_files
from exercises.engine.errors import TemplateError
from exercises.engine.source import read_yaml
from omii.authoring.form.convert import read_form, sections, state_from, to_form, to_source
from omii.authoring.form.numbers import read_number, with_points, write_number
from omii.authoring.writing import to_yaml
from tests.authoring.made import KEY, posted
from tests.engine.made import QUICK


def stripped(data):
    if isinstance(data, dict):
        return {key: stripped(value) for key, value in data.items()}
    return list(map(stripped, data)) if isinstance(data, list) else data.strip() if isinstance(data, str) else data


def comments(text):
    return sorted(re.findall(r"(?m)^ *(#.*)", text))


@pytest.mark.parametrize("key", [*files(), *project_files()])
def test_a_built_in_problem_survives_the_form_and_the_yaml(key):
    source = file_of(key).read_text("utf-8")
    with translation.override("ro"):
        state = to_form(source, "ro")
        # Under another id the YAML has to be written afresh.
        written = to_source(state_from(posted(sections(state))), "ro", "u1", source)
        again = to_source(to_form(written, "en"), "en", "u2", written)
    before, after = stripped(read_yaml(source).data), read_yaml(again).data
    assert json.dumps(plain(after), sort_keys=True) == json.dumps(
        plain(before | {"format": before.get("format", 1), "id": "u2"}), sort_keys=True
    )
    assert all(list(after[name]) == list(before[name]) for name in ("hidden", "givens", "steps") if name in before)
    assert set(comments(source)) <= set(comments(again))


def plain(data):
    """A formula that is a bare number means the same as text."""
    if isinstance(data, dict):
        return {key: str(value) if key == "formula" else plain(value) for key, value in data.items()}
    return list(map(plain, data)) if isinstance(data, list) else data


def test_an_unchanged_form_leaves_the_yaml_as_it_was_written():
    source = f"format: 1\nid: u1\n{KEY}"
    assert to_source(to_form(source, "ro"), "ro", "u1", source) == source


def test_yaml_that_the_form_cannot_hold_is_named_rather_than_dropped():
    with pytest.raises(TemplateError) as caught:
        to_form(KEY.replace("step: 10", "stpe: 10"), "en")
    assert (caught.value.line, caught.value.path) == (5, ("givens", "T", "stpe"))


def read_given(lang, **fields):
    prefix = "data.givens.0."
    pairs = [(f"{prefix}key", "x"), *((f"{prefix}value.origin.{n.replace('_', '.')}", v) for n, v in fields.items())]
    with translation.override(lang):
        data, reading = read_form(state_from(pairs), lang)
    return data["givens"]["x"], [message for _, message in reading.faults]


@pytest.mark.parametrize("lang", ["ro", "en"])
def test_decimal_commas_work_in_ranges_lists_and_formulas(lang):
    ranged = read_given(lang, range_range_low="0,5", range_range_high="12 000", range_step="0.25")
    assert ranged == ({"range": [0.5, 12000], "step": 0.25}, [])
    assert read_given(lang, **{"is": "list"}, list_from="1,5; 2; 2,75")[0] == {"from": [1.5, 2, 2.75]}
    assert read_given(lang, **{"is": "formula"}, formula_formula="0,5*z1")[0] == {"formula": "0.5*z1"}


@pytest.mark.parametrize(
    ("lang", "typed", "message"),
    [
        ("ro", "28.000", "„28.000” se poate citi în două feluri: scrieți 28,0 sau 28000."),
        ("en", "28,000", '"28,000" can be read in two ways: write 28.0 or 28000.'),
        ("ro", "5 mm", "„5 mm” nu este un număr. Scrieți doar numărul, fără unitate."),
    ],
)
def test_a_doubtful_number_is_named(lang, typed, message):
    assert read_given(lang, range_step=typed)[1] == [message]


@QUICK
@given(st.integers(-(10**9), 10**9), st.integers(0, 6), st.sampled_from(",."))
def test_a_number_reads_as_written(digits, places, mark):
    number = Decimal(digits).scaleb(-places)
    assert read_number(f"{number:f}".replace(".", mark)) == float(number)
    assert read_number(write_number(float(number), "ro")) == float(number)


@QUICK
@given(st.text("0123456789,.()+* az_", max_size=30))
def test_only_commas_between_digits_are_ever_changed(text):
    for n, (before, after) in enumerate(zip(text, with_points(text), strict=True)):
        assert before == after or (after == "." and re.fullmatch(r"\d,\d", text[n - 1 : n + 2]))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("(1,5 + d)*sin(2,5)", "(1.5 + d)*sin(2.5)"), ("max(z1,2)", "max(z1,2)"), ("min(1,5*d)", "min(1,5*d)")],
)
def test_a_comma_between_arguments_is_never_taken_for_a_decimal_one(typed, meant):
    assert with_points(typed) == meant


@QUICK
@given(st.text(st.characters(exclude_categories=["Cc", "Cs"]) | st.sampled_from("\n#:-'\"{}[],0. ~"), max_size=20))
def test_any_text_comes_back_from_yaml_as_it_went_in(text):
    data = {"title": {"ro": text}, "givens": {"x": {"name": {"en": text}}}}
    assert read_yaml(to_yaml(data)).data == data
