"""An uploaded picture is printed as wide as its author says."""

import io

import pypdfium2
import pytest
from PIL import Image, ImageChops

from exercises import pictures
from exercises.engine.loading import load_template
from exercises.engine.variants import draw
from exercises.figures import FigureError
from exercises.typesetting.paper import Heading, Paper
from exercises.typesetting.sheets import sheets_pdf
from tests.cast import FORCE


@pytest.fixture
def file(cast):
    buffer = io.BytesIO()
    Image.new("RGB", (1200, 400), (255, 0, 0)).save(buffer, "PNG")
    return pictures.store(buffer.getvalue())


@pytest.mark.parametrize(("more", "millimetres"), [("", 75), (", width: 40", 40), (", width: 170", 170)])
def test_a_picture_is_printed_at_its_stated_width_or_at_75_mm(file, more, millimetres):
    problem = load_template(f"{FORCE}\nfigure: {{kind: image, file: {file}, alt: {{en: Red}}{more}}}")
    pdf = sheets_pdf(Heading("Test", "en", "", "Course"), [Paper(1, "AAAABBBB", [(draw(problem, 1), 10)])])
    red, green, _ = pypdfium2.PdfDocument(pdf)[0].render(scale=4 * 25.4 / 72).to_pil().convert("RGB").split()
    left, _, right, _ = ImageChops.subtract(red, green).point(lambda level: level > 128).getbbox()
    assert (right - left) / 4 == pytest.approx(millimetres, abs=1)


@pytest.mark.parametrize("width", [19, 171, "wide", True, float("nan")])
def test_a_width_outside_20_to_170_mm_is_refused(file, width):
    with pytest.raises(FigureError, match="from 20 to 170"):
        pictures.draw({"file": file, "alt": {"en": "Red"}, "width": width}, "en")
