import re
from pathlib import Path

import pytest
import yaml

from exercises.figures import FigureError, draw
from tests.figures.reading import Picture, apart


def beam(*, RA=500, RB=400, mesh="+z", thrust="+x", gap=2, **more):
    """By hand: 900 N at 50 mm and a clockwise 15 N·m on a 150 mm span give 500 N at A and 400 N at B."""
    loads = [
        {"label": "F_r", "direction": "-z", "value": 900},
        {"label": "F_a", "direction": thrust, "value": 500, "couple": "M_a"},
    ]
    return {
        "unit": 50,
        "stations": [
            {"type": "bearing", "name": "A"},
            {"type": "gear", "name": "1", "diameter": 60, "mesh": mesh, "loads": loads},
            {"type": "bearing", "name": "B", "gap": gap},
        ],
        "reactions": [
            {"at": "A", "label": "R_A", "direction": "+z", "value": RA},
            {"at": "B", "label": "R_B", "direction": "+z", "value": RB},
        ],
    } | more


def picture(parameters, lang="en"):
    drawing = draw("shaft", parameters, lang)
    assert drawing.overlaps == ()
    return Picture(drawing)


def test_the_diagram_jumps_by_the_couple_and_hangs_on_the_stretched_side():
    seen = picture(beam(diagrams=True))
    first, second = seen.polylines(fill_opacity=".12")
    base = first[0][1]
    assert {"25", "40"} <= set(seen.words)
    assert first[1][1] == second[2][1] == base
    assert first[2][1] > base
    assert (first[2][1] - base) / (second[1][1] - base) == pytest.approx(25 / 40, rel=0.01)


@pytest.mark.parametrize(("RA", "RB"), [(600, 300), (500, 410), (-500, -400)])
def test_a_diagram_that_would_not_close_is_refused(RA, RB):
    with pytest.raises(FigureError, match="xz plane do not balance"):
        draw("shaft", beam(RA=RA, RB=RB, diagrams=True), "en")


def test_a_load_of_zero_has_no_arrow():
    parameters = beam()
    assert "Fa" in draw("shaft", parameters, "en").alt
    heads = len(picture(parameters).heads())
    parameters["stations"][1]["loads"][1]["value"] = 0
    assert "Fa" not in draw("shaft", parameters, "en").alt
    assert len(picture(parameters).heads()) == heads - 1


def test_torques_that_do_not_balance_are_refused():
    parameters = beam(diagrams=True, planes=["xz", "xy"])
    parameters["stations"][0]["loads"] = [{"label": "M_t", "direction": "+x", "value": 1000, "kind": "torque"}]
    with pytest.raises(FigureError, match="torques do not balance"):
        draw("shaft", parameters, "en")


@pytest.mark.parametrize(("value", "angle", "words"), [(500, 90, "RA along +z"), (-500, 270, "RA along −z")])
def test_a_reaction_points_the_way_it_acts(value, angle, words):
    head = picture(beam(RA=value)).head_near("RA")
    assert head.accent
    assert apart(head.angle, angle) < 2
    assert words in draw("shaft", beam(RA=value), "en").alt


@pytest.mark.parametrize(
    ("mesh", "thrust", "angle"), [("+z", "+x", 180), ("+z", "-x", 0), ("-z", "+x", 180), ("-z", "-x", 0)]
)
def test_across_from_the_mesh_point_a_couples_arrow_runs_against_the_force(mesh, thrust, angle):
    seen = picture(beam(mesh=mesh, thrust=thrust, couples=True, reactions=[]))
    (head,) = [head for head in seen.heads() if head.accent]
    assert apart(head.angle, angle) < 60
    assert (head.tip[1] > seen.where("Fr")[1]) == (mesh == "+z")


@pytest.mark.parametrize("gap", [0.5, 1.5, 3])
def test_spans_follow_their_numbers(gap):
    seen = picture(beam(gap=gap), "ro")
    a, gear, b = (seen.where(word)[0] for word in ("A", "Fr", "B"))
    assert (b - gear) / (gear - a) == pytest.approx(gap, rel=0.03)
    assert f"{gap:g}a".replace(".", ",") in seen.words


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"stations": [{"type": "end"}, {"type": "bearing"}]}, "two bearings"),
        ({"stations": [{"type": "gear"}, {"type": "bearing"}]}, "needs its diameter"),
        ({"reactions": [{"at": "C", "label": "R", "direction": "+z"}]}, 'no bearing "C"'),
        ({"reactions": [{"at": "A", "label": "R", "direction": "+z"}], "diagrams": True}, "need the value of R"),
    ],
)
def test_what_cannot_be_drawn_is_refused_with_the_cause(change, cause):
    with pytest.raises(FigureError, match=cause):
        draw("shaft", beam() | change, "en")


def test_the_manuals_example_is_drawn():
    page = (Path(__file__).parents[2] / "docs/drawings/shaft.md").read_text("utf-8")
    parameters = yaml.safe_load(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1])
    assert parameters.pop("kind") == "shaft"
    assert {"25", "40"} <= set(picture(parameters).words)


@pytest.mark.parametrize(("lang", "unit"), [("ro", "Nm"), ("en", "N·m")])
def test_a_diagram_writes_its_unit_upright_and_as_the_language_does(lang, unit):
    drawing = draw("shaft", beam(diagrams=True), lang)
    assert f'"> [{unit}]</tspan>' in drawing.svg
    assert f"Mi [{unit}]" in drawing.alt
