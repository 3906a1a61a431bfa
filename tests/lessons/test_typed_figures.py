"""Every figure that is typed into mathematics, a caption, a label or a theory question is held by a calculation.

docs/lessons.md explains the files in typed_figures/.
"""

import re
from functools import cache
from pathlib import Path

import pytest
import yaml

from exercises.lessons.loading import FOLDER, lesson_topics
from tests.lessons.typed import figures, has_number, numbered_maths, worked_out

HELD = Path(__file__).parent / "typed_figures"
LANGUAGES = ("ro", "en")
each_topic = pytest.mark.parametrize("topic", lesson_topics())


@cache
def written(path):
    """Every value stays text, just as it was typed."""
    return yaml.load(path.read_text("utf-8"), yaml.CBaseLoader)


def held(topic, heading):
    return written(HELD / f"{topic}.yaml").get(heading, {})


def within(data, key):
    """Every mapping that has this key, at any depth."""
    if isinstance(data, dict) and key in data:
        yield data
    if isinstance(data, dict | list):
        for item in data.values() if isinstance(data, dict) else data:
            yield from within(item, key)


def questions(topic):
    return [written(path) for path in (FOLDER / topic / "questions").glob("*.yaml")]


def strings(data, lang):
    """Every text in this language, and every one that has no language, such as a cell of mathematics."""
    if isinstance(data, str):
        return [data]
    items = [data[lang]] if lang in data else data.values() if isinstance(data, dict) else data
    return [text for item in items for text in strings(item, lang)]


def typed_maths(part, lang):
    found = {maths for text in strings(part, lang) for maths in numbered_maths(text)}
    lines = [line for step in within(part, "maths") for line in step["maths"].splitlines()]
    labels = [shape["label"] for shape in within(part, "label") if isinstance(shape["label"], str)]
    return found | set(filter(has_number, lines + labels))


def texts_of(question):
    """A question's texts by place, the statement first. An option's place is its id."""
    (step,) = question["steps"].values()
    texts = {"statement": question["statement"], "title": question["title"], "name": step["name"]}
    for name, option in step["answer"]["options"].items():
        texts |= {name: option["text"], f"{name}.message": option["message"]}
    return texts


def captions_of(topic):
    sections = written(FOLDER / topic / "lesson.yaml")["sections"]
    return {
        f"{section['id']}-{number}": block["drawing"]["caption"]
        for section in sections
        for number, block in enumerate(section["blocks"], 1)
        if "drawing" in block
    }


def check_maths(maths, case):
    """All sides of a relation are equal in the case, so an inequality is tried at its limit."""
    if case == "index":
        assert maths.isdigit(), maths
        return
    values = {key: worked_out(value, {}) for key, value in case.items()}
    first, *others = (worked_out(side, values) for side in re.split(r"[<>]=?|=", maths))
    others += [values["is"]] if "is" in values else []
    assert others, f"say what {maths} is"
    assert others == pytest.approx([first] * len(others), rel=2e-5), maths


def check_figures(texts, expected):
    """An entry such as `given F` names the typed value, and later entries are worked out from it."""
    typed = {place: found for place, text in texts.items() if (found := figures(text["en"], "en"))}
    assert {place: len(found) for place, found in typed.items()} == {place: len(e) for place, e in expected.items()}
    values = {}
    for place, found in typed.items():
        for figure, entry in zip(found, expected[place], strict=True):
            if entry.startswith("given "):
                values[entry.removeprefix("given ")] = figure.value
            else:
                assert figure.is_right_for(worked_out(entry, values)), (place, figure.text, entry)
    for place, text in texts.items():
        assert sizes(text["ro"], "ro") == sizes(text["en"], "en"), place


def sizes(text, lang):
    """Romanian says "four times smaller" for "a quarter", so a figure in words counts as its inverse too."""
    found = figures(text, lang)
    in_words = {round(max(each.value, 1 / each.value), 6) for each in found if each.in_words}
    return [each.value for each in found if not each.in_words], in_words


@each_topic
def test_mathematics_with_a_number_is_true_in_a_case_worked_by_hand(topic):
    lesson, cases = written(FOLDER / topic / "lesson.yaml"), held(topic, "maths")
    opening = {"id": "opening", "goals": lesson["goals"]}
    parts = {part["id"]: part for part in (opening, *lesson["sections"], *questions(topic))}
    for lang in LANGUAGES:
        typed = {name: found for name, part in parts.items() if (found := typed_maths(part, lang))}
        assert typed == {name: set(listed) for name, listed in cases.items()}, lang
    for listed in cases.values():
        for maths, case in listed.items():
            check_maths(maths, case)


@each_topic
def test_the_figures_of_captions_are_held(topic):
    check_figures(captions_of(topic), held(topic, "captions"))


@each_topic
def test_the_figures_of_theory_questions_follow_from_their_statements(topic):
    expected, asked = held(topic, "questions"), questions(topic)
    assert expected.keys() <= {question["id"] for question in asked}
    for question in asked:
        check_figures(texts_of(question), expected.get(question["id"], {}))


@pytest.mark.parametrize(
    ("ro", "en"),
    [
        ("51 Nm", "51 N·m"),
        ("51 Nm", "50 N·m"),
        ("50 Nm, la 20°", "50 N·m, at 20°"),
        ("50 Nm, adică dublul", "50 N·m, which is double"),
        ("50 Nm, de trei ori", "50 N·m"),
    ],
)
def test_a_wrong_figure_or_one_that_is_not_held_fails(ro, en):
    statement = {"ro": "30 Nm și 40 Nm", "en": "30 N·m and 40 N·m"}
    expected = {"statement": ["given V", "given H"], "a": ["hypot(V, H)"]}
    check_figures({"statement": statement, "a": {"ro": "50 Nm", "en": "50 N·m"}}, expected)
    with pytest.raises(AssertionError):
        check_figures({"statement": statement, "a": {"ro": ro, "en": en}}, expected)


@pytest.mark.parametrize("maths", ["F = 4*Mt/d", r"F = \frac{Mt}{2 \cdot d}", "2*Mt/d"])
def test_mathematics_that_is_wrong_or_has_no_value_to_meet_fails(maths):
    case = {"Mt": 320000, "d": 40, "F": 16000}
    check_maths("F = 2*Mt/d", case)
    assert typed_maths({"text": {"en": f"So ${maths}$, with $z1$."}}, "en") == {maths}
    with pytest.raises(AssertionError):
        check_maths(maths, case)
