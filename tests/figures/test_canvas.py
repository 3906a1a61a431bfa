import math
import random
import re

import pytest
import typst

from exercises.figures import FigureError, marks
from exercises.figures.canvas import TEXT, Canvas
from exercises.figures.lettering import letter
from tests.figures.reading import SVG, Picture, apart


def test_text_stays_text():
    hostile, canvas = '</text><a href="x">&\x00', Canvas()
    canvas.label(hostile, (0, 0))
    picture = Picture(canvas.finish(hostile))
    assert picture.words == [hostile.replace("\x00", " ")]
    assert picture.root.get("aria-label") == hostile.replace("\x00", " ")


def test_the_svg_uses_only_what_a_strict_page_allows():
    canvas = Canvas()
    canvas.hatch([(0, 0), (40, 0), (40, 20), (0, 20)])
    canvas.circle((80, 0), 6, "accent", "paper")
    marks.arrow(canvas, (80, 0), (120, 0), "F_t", accent=True)
    root = Picture(canvas.finish("A gear")).root
    assert {element.tag.removeprefix(SVG) for element in root.iter()} == {"svg", "g", "path", "text", "tspan"}
    assert not any({"id", "style"} & set(element.attrib) for element in root.iter())
    fills = {(element.get("fill"), element.get("class")) for element in root.iter() if element.get("fill")}
    assert fills == {("none", None), ("currentColor", None), ("currentColor", "accent"), ("#fff", "paper")}


@pytest.mark.parametrize(
    ("text", "italic", "subscripts"),
    [
        ("F_t1 = 250 N", ["F"], ["t1"]),
        ("alpha_n", ["α"], ["n"]),
        ("d_{w1}/2", ["d"], ["w1"]),
        ("M_t2_II, n_e", ["M", "n"], ["t2II", "e"]),
        ("v = 3 m/s", ["v"], []),
        ("punct de angrenare", [], []),
    ],
)
def test_symbols_are_italic_and_units_and_words_are_not(text, italic, subscripts):
    markup = letter(text, TEXT).markup
    assert re.findall(r'italic"[^>]*>([^<]*)', markup) == italic
    assert re.findall(r'font-size="[^>]*>([^<]*)', markup) == subscripts


def test_widths_are_those_that_typst_measures():
    text = "Înclinare stânga, 1250 mm"
    source = f'#set text(font: "Libertinus Serif", size: 17pt)\n#set page(width: auto, margin: 0pt)\n{text}'
    page = typst.compile(source.encode(), format="svg", ignore_system_fonts=True).decode()
    assert letter(text, 17, plain=True).width == pytest.approx(float(re.search(r'width="([\d.]+)', page)[1]), rel=0.02)


def test_labels_keep_clear_of_lines_and_of_each_other():
    rng = random.Random(1)
    for _ in range(40):
        canvas = Canvas()
        lines = [[(rng.uniform(0, 300), rng.uniform(0, 200)) for _ in range(2)] for _ in range(8)]
        for number, line in enumerate(lines):
            canvas.line(*line)
            canvas.label(f"{number}00", line[0], side=rng.uniform(0, 360))
        drawing = canvas.finish("")
        assert drawing.overlaps == ()
        places = [place for _, place in Picture(drawing).texts]
        ink = [(a[0] + (b[0] - a[0]) * k / 200, a[1] + (b[1] - a[1]) * k / 200) for a, b in lines for k in range(201)]
        # Three digits are 23 wide and 12 tall.
        for x, y in places:
            assert not any(abs(x - px) < 12 and abs(y - 1 - py) < 6 for px, py in ink)
            assert sum(abs(x - px) < 24 and abs(y - py) < 12 for px, py in places) == 1


def test_a_label_with_no_room_is_reported():
    canvas = Canvas()
    canvas.rect((0, 0), 400, 400, fill="paper")
    canvas.label("buried", (0, 0))
    canvas.text("pinned", (200, 100))
    canvas.label("free", (0, -200))
    assert set(canvas.finish("").overlaps) == {"buried", "pinned"}


def test_the_view_holds_shapes_and_labels():
    canvas = Canvas()
    canvas.circle((100, 100), 50)
    canvas.label("1000", (150, 100), side=0)
    left, top, width, height = map(float, Picture(canvas.finish("")).root.get("viewBox").split())
    assert 40 < left < 50
    assert 40 < top < 50
    assert 185 < left + width < 205
    assert 150 < top + height < 160


@pytest.mark.parametrize("x", [1e9, math.inf, math.nan])
def test_a_point_off_the_page_is_refused(x):
    with pytest.raises(FigureError, match="does not fit"):
        Canvas().line((0, 0), (x, 0))


@pytest.mark.parametrize(("shaft", "near_side_moves"), [(0, 270), (90, 0), (180, 90), (270, 180)])
def test_a_spin_arrow_follows_the_right_hand_rule(shaft, near_side_moves):
    canvas = Canvas()
    marks.spin_arrow(canvas, (0, 0), shaft)
    (head,) = Picture(canvas.finish("")).heads()
    assert apart(head.angle, near_side_moves) < 30


def test_a_circle_stays_round_however_its_numbers_are_rounded():
    rng = random.Random(1)
    for _ in range(100):
        canvas = Canvas()
        canvas.circle((rng.uniform(0, 200), rng.uniform(0, 200)), rng.uniform(2, 100))
        (path,) = Picture(canvas.finish("A circle")).paths
        left, _, radius, _, _, _, _, right, *_ = map(float, re.findall(r"-?[\d.]+", path.get("d")))
        assert right - left == pytest.approx(2 * radius)
