import math
import random
from itertools import pairwise, product

import pytest
import typst

from exercises.figures import FigureError, draw
from exercises.figures.reducers.camera import best_view, looking_from
from exercises.figures.reducers.layout import Gear, pairs_of
from exercises.figures.reducers.parameters import Reducer
from exercises.figures.reducers.solids import tooth_lines
from exercises.solver.vectors import VECTORS, word
from tests.figures.reading import Picture, angle_of, apart, sine
from tests.solver.stages import HANDS, LAYOUTS, square_to, stage

C, B, W = "cylindrical", "bevel", "worm"
TRAINS = [(C,), (B,), (W,), (C, C), (B, C), (W, C), (C, W)]


def layouts(train, rng):
    """Every placing of the shafts, with spin, hands and ratios at random; and the vectors that solve it."""
    for apex, toward in LAYOUTS:
        if apex[0] == "-" and train[0] != B:
            continue
        middle = stage(train[0], apex, toward, "left", apex)["spin2"]
        for towards in [(toward, second) for second in square_to(middle)] if len(train) == 2 else [(toward,)]:
            first_spin = spin = rng.choice("+-") + apex[1]
            stages, vectors = [], []
            for numeral, kind, side in zip(("I", "II"), train, towards, strict=False):
                hand, ratio = rng.choice(HANDS), rng.uniform(8, 80) if kind == W else rng.uniform(1, 7)
                stages.append({"type": kind, "toward": side, "hand": hand, "ratio": ratio})
                stages[-1] |= {"apex": apex} if kind == B else {}
                found = stage(kind, spin, side, hand, apex)
                spin = found["spin2"]
                vectors += [
                    {"gear": f"{name[2]}_{numeral}", "label": f"{name[0]}_{name[1:]}{numeral}", "direction": direction}
                    | {"kind": "force" if name[0] == "F" else "moment", "at": at}
                    for name, direction in found.items()
                    for at in {"F": ("mesh", "axis"), "M": ("axis",)}.get(name[0], ())
                ]
            yield {"spin": first_spin, "stages": stages, "coaxial": train == (C, C) and rng.random() < 0.5}, vectors


@pytest.mark.parametrize("train", TRAINS, ids="-".join)
def test_no_label_overlaps_in_any_layout(train):
    rng = random.Random(1)
    for question, vectors in layouts(train, rng):
        for parameters in (question, {**question, "vectors": vectors}):
            drawing = draw("reducer", parameters, rng.choice(["ro", "en"]))
            assert drawing.overlaps == (), parameters
            assert Picture(drawing).width <= 440, parameters


@pytest.mark.parametrize("train", TRAINS, ids="-".join)
def test_a_flat_scheme_names_every_part(train):
    ports = {"input": ["P_i", "n_i"], "output": ["M_te", "n_e"]}
    names = ["1", "2", "A1", "A2"] if len(train) == 1 else ["1I", "2I", "1II", "2II", "A1", "A2", "A3"]
    shapes = [{}, {"coaxial": True}, {"folded": True}] if train == (C, C) else [{}]
    for ratios, shape in product(product((0.4, 1.0, 2.0, 4.0, 80.0), repeat=len(train)), shapes):
        stages = [{"type": kind, "ratio": ratio, "helical": True} for kind, ratio in zip(train, ratios, strict=True)]
        drawing = draw("reducer", {"stages": stages, **shape, **ports}, "ro")
        assert drawing.overlaps == (), stages
        assert set(Picture(drawing).words) == {*names, "Pi", "ni", "Mte", "ne"}


@pytest.mark.parametrize("train", TRAINS, ids="-".join)
def test_a_vector_points_along_its_direction_on_the_triad(train):
    rng = random.Random(2)
    for question, vectors in rng.sample(list(layouts(train, rng)), 12):
        load = rng.choice(vectors)
        picture = Picture(draw("reducer", {**question, "vectors": [load]}, "en"))
        heads = [head for head in picture.heads() if head.accent]
        assert len(heads) == (2 if load["kind"] == "moment" else 1)
        assert all(apart(head.angle, picture.page_angle(load["direction"])) < 2 for head in heads), load


@pytest.mark.parametrize("train", TRAINS, ids="-".join)
def test_the_spin_is_drawn_by_the_right_hand_rule_in_a_right_handed_frame(train):
    for question, _ in layouts(train, random.Random(3)):
        picture, spin = Picture(draw("reducer", question, "en")), question["spin"]
        x, y, z = (picture.page_angle(f"+{name}") for name in "xyz")
        # Seen from above, x turns anticlockwise into y.
        assert apart(z, 90) < 1
        assert sine(x, y) > 0
        along = [head for head in picture.heads() if apart(head.angle, picture.page_angle(spin)) < 2]
        assert min(math.dist(head.tip, picture.where("ω1")) for head in along) < 65
        # A positive turn about x carries y into z, and so on round.
        (ring,) = [line for line in picture.polylines(fill=None, stroke_width=None) if len(line) == 15]
        turning = sum(sine(a, b) for a, b in pairwise(angle_of(p, q) for p, q in pairwise(ring)))
        expected = {"x": sine(y, z), "y": sine(z, x), "z": sine(x, y)}[spin[1]] * (1 if spin[0] == "+" else -1)
        assert turning * expected > 0, question
        head = min(picture.heads(), key=lambda head: math.dist(head.tip, ring[-1]))
        assert math.dist(head.tip, ring[-1]) < 10


@pytest.mark.parametrize(("hand", "rises_to_the_right"), [(1, True), (-1, False)])
@pytest.mark.parametrize("axis", ["+z", "-z"])
@pytest.mark.parametrize("kind", [C, W])
def test_an_upright_right_hand_helix_rises_to_the_right(kind, axis, hand, rises_to_the_right):
    gear = Gear(kind, True, (0, 0, 0), VECTORS[axis], 20, (30, 30), VECTORS["+x"], hand)
    front = [(a, b) for line in tooth_lines(looking_from(-56), gear) for a, b in pairwise(line) if a[0] * b[0] < 0]
    assert front
    assert {(b[0] - a[0]) * (a[1] - b[1]) > 0 for a, b in front} == {rises_to_the_right}


@pytest.mark.parametrize("train", TRAINS, ids="-".join)
def test_gears_touch_on_the_side_that_the_solver_assumes(train):
    for question, _ in layouts(train, random.Random(4)):
        layout, _ = best_view(pairs_of(Reducer(**question)), question["coaxial"])
        spin = question["spin"]
        for given, driving, driven in zip(question["stages"], layout.gears[::2], layout.gears[1::2], strict=True):
            found = stage(given["type"], spin, given["toward"], given["hand"], given.get("apex"))
            assert driving.mesh == pytest.approx(driven.mesh, abs=1e-9)
            assert (word(driving.arm), word(driven.arm)) == (given["toward"], found["arm2"])
            assert (word(driving.axis)[1], word(driven.axis)[1]) == (spin[1], found["spin2"][1])
            spin = found["spin2"]


def test_the_question_gives_nothing_away():
    question, vectors = next(layouts((W, C), random.Random(5)))
    asked, solved = (draw("reducer", {**question, "vectors": shown}, "en") for shown in ([], vectors))
    for trace in ("accent", "Ft1I"):
        assert trace in solved.svg
        assert trace not in asked.svg
    assert [text for text in Picture(asked).words if text.startswith("ω")] == ["ω1"]


def test_the_wheel_grows_with_the_ratio_within_bounds():
    def drawn(ratio):
        picture = Picture(draw("reducer", {"stages": [{"type": C, "ratio": ratio}]}, "en"))
        heights = sorted(max(y for _, y in box) - min(y for _, y in box) for box in picture.polylines(fill="#fff"))
        return heights[-1] / heights[-2]

    assert drawn(1) == pytest.approx(1)
    assert 1 < drawn(2) < drawn(4) < drawn(8) == drawn(500) < 3.1


def test_the_text_alternative_states_the_layout():
    stages = [{"type": B, "toward": "-x", "apex": "-z"}, {"type": C, "toward": "+y", "hand": "left"}]
    ro, en = (draw("reducer", {"spin": "+z", "stages": stages}, lang).alt for lang in ("ro", "en"))
    for fact in ("sensul +z", "spre −x față de A1", "spre −z față de pinion", "înclinare stânga", "spre +y față de A2"):
        assert fact in ro
    for fact in ("along +z", "−x side of A1", "−z side of the pinion", "left-hand", "A3 runs along x"):
        assert fact in en


def test_typst_prints_a_solution():
    question, vectors = next(layouts((B, C), random.Random(6)))
    svg = draw("reducer", {**question, "vectors": vectors}, "ro").svg
    source = b'#image(bytes(sys.inputs.svg), format: "svg", width: 60mm)'
    assert b"LibertinusSerif-Italic" in typst.compile(source, sys_inputs={"svg": svg}, ignore_system_fonts=True)


FORCE = {"gear": "1_II", "label": "F", "direction": "+x"}


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"spin": "+x", "stages": [{"type": C, "toward": "-x"}]}, "stage I cannot lie toward -x"),
        ({"spin": "+y", "stages": [{"type": W, "toward": "+z"}, {"type": C, "toward": "+x"}]}, "stage II cannot lie"),
        ({"spin": "+x", "stages": [{"type": B, "apex": "+y"}]}, "along the input shaft"),
        ({"stages": [{"type": W, "apex": "+y"}]}, "no cone apex"),
        ({"stages": [{"type": W}, {"type": B}]}, "stage II must be cylindrical"),
        ({"stages": [{"type": W}], "coaxial": True}, "only two cylindrical stages"),
        ({"stages": [{"type": C}, {"type": C}], "vectors": [FORCE]}, "give spin, toward or apex"),
        ({"spin": "+x", "stages": [{"type": C}], "vectors": [FORCE]}, "no gear 1_II"),
        ({"stages": [{"type": C, "ratio": math.nan}]}, "stages.0.ratio"),
        ({"stages": [{"type": C}] * 3}, "at most 2"),
    ],
)
def test_an_impossible_reducer_is_refused_with_its_cause(parameters, cause):
    with pytest.raises(FigureError, match=cause):
        draw("reducer", parameters, "en")
