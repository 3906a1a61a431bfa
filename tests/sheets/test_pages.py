"""What is on the paper, read back by PDFium and ZXing."""

import io
import re
from fractions import Fraction

import pikepdf
import pypdfium2
import pytest
import zxingcpp
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.catalogue import built_in, files
from exercises.engine import boxes
from exercises.engine.loading import load_template
from exercises.engine.marking import Policy
from exercises.engine.variants import draw
from exercises.illustration import illustrate
from exercises.typesetting import binding, maths
from exercises.typesetting.compiler import to_pdf, to_png
from exercises.typesetting.key import key_pdf
from exercises.typesetting.labels import picture
from exercises.typesetting.paper import Heading, Paper
from exercises.typesetting.ranges import accepted_range
from exercises.typesetting.sheets import sheets_pdf, solutions_pdf
from tests.cast import FORCE
from tests.sheets.printed import page_codes, page_texts

HEADING = Heading("Examen final", "ro", "Universitatea de probă", "Organe de mașini II", "21.01.2027", 90)
HOSTILE = ["Țăranu Ștefan-Ălin", "#pagebreak() $x$ *a* _b_", '"]) #panic() \\ // <c> @d', "=1+1 -- `e` ~"]


def paper(*ids, number=1, code="ABCD-EFGW", **fields):
    problems = [built_in(name) for name in ids] or [load_template(FORCE)]
    return Paper(number, code, [(draw(problem, number), 2.5) for problem in problems], **fields)


def test_a_sheet_has_its_header_givens_and_boxes_and_no_answer():
    first, back = page_texts(sheets_pdf(HEADING, [paper(name="Exemplu Ana", group="1-2")]))
    for words in ("Universitatea de probă", "Organe de mașini II", "21.01.2027", "90 min", "Exemplu Ana", "1-2"):
        assert words in first
    assert re.search(r"1\. Forța tangențială 2,5 puncte Aflați forța\. Se dau:.*= 4 mm.*= 20.*= 50 Nm", first)
    assert re.search(r"diametrul d = mm.*momentul T = Nmm.*forța F ?t = N", first)
    assert "1250" not in first + back
    assert "Spațiu pentru calcule" in back
    assert "Spațiu pentru calcule" not in first


@pytest.mark.parametrize("scripts", ['"f", "*", true, false', '"rB", "V", true, false', '"t1", "", true, true'])
def test_a_line_never_ends_inside_a_symbol(scripts):
    def in_a_column(width):
        return to_png(f'#set page("a10", margin: 5mm)\n#block(width: {width}mm, symbol-run("F", {scripts}))', 144)

    assert in_a_column(1) == in_a_column(15)


def test_solutions_and_key_hold_the_answers():
    english = Heading("Final", "en")
    (solved, _), (key,) = (
        page_texts(solutions_pdf(english, [paper()])),
        page_texts(key_pdf(english, [paper()], Policy(2))),
    )
    assert "Worked solutions · ABCD-EFGW" in solved
    assert "4⋅20=80mm" in solved.replace(" ", "")
    assert "= 1250 N [1225 … 1275]" in key


def test_names_print_as_typed_on_all_three():
    papers = [paper(code=f"ABCD-EFG{'ABCD'[n]}", name=name, group=name[:8]) for n, name in enumerate(HOSTILE)]
    heading = Heading(HOSTILE[1], "ro", HOSTILE[2], HOSTILE[3])
    for pdf in sheets_pdf(heading, papers), solutions_pdf(heading, papers), key_pdf(heading, papers, Policy()):
        text = " ".join(page_texts(pdf))
        assert [name for name in HOSTILE if name not in text] == []


def test_an_authors_text_stays_text_in_mathematics():
    for text in HOSTILE[1:]:
        box = boxes.Fraction(boxes.Words(text), boxes.Symbol("F", text, text))
        flat = boxes.row(boxes.Symbol(text, text), boxes.Words(text))
        (page,) = page_texts(to_pdf(f"{maths.equation([box])} #runs({maths.runs([text, flat, box])})"))
        assert page.replace(" ", "").count(text.replace(" ", "")[:3]) >= 5


def test_every_page_is_a4_with_its_code_and_qr_and_each_sheet_starts_a_leaf():
    lengths = {"AAAA-AAAA": ("T005",), "BBBB-BBBB": ("T043", "T050", "T055", "T068", "T075", "T093", "T095")}
    lengths["CCCC-CCCC"] = ("T005", "T043", "T050", "T075")
    links = {code: f"https://omii.mecanica.example.org/s/{code.replace('-', '')}" for code in lengths}
    parts = [sheets_pdf(HEADING, [paper(*ids, code=code, link=links[code])]) for code, ids in lengths.items()]
    binding.join(parts, "Țintă", out := io.BytesIO())
    with pikepdf.open(out, attempt_recovery=False) as joined:
        assert (joined.check_pdf_syntax(), joined.docinfo.Title) == ([], "Țintă")
    codes = page_codes(out.getvalue())
    assert codes == ["AAAA-AAAA"] * 2 + ["BBBB-BBBB"] * 4 + ["CCCC-CCCC"] * 2
    numbers = [re.search(r"pagina (\S+)", text)[1] for text in page_texts(out.getvalue())]
    assert numbers == ["1/2", "2/2", "1/4", "2/4", "3/4", "4/4", "1/2", "2/2"]
    for page, code, number in zip(pypdfium2.PdfDocument(out.getvalue()), codes, numbers, strict=True):
        assert page.get_size() == pytest.approx((595.28, 841.89), abs=0.01)
        foot = page.render(scale=200 / 72, crop=(400, 0, 0, 740)).to_pil()
        assert [found.text for found in zxingcpp.read_barcodes(foot)] == [f"{links[code]}?p={number[0]}"]


@pytest.mark.parametrize(("lang", "start"), [("ro", 0), ("ro", 1), ("en", 0), ("en", 1)])
def test_no_short_test_is_split_and_no_problem_runs_off_its_pages(lang, start):
    ids = [name for name in list(files())[start::2] if lang == "ro" or name.startswith(("P1", "P4"))]
    sheet = paper(*ids[::-1])
    pdf = sheets_pdf(Heading("Test", lang), [sheet])
    pages = ["".join(text.split()) for text in page_texts(pdf)]
    for n, (solution, _) in enumerate(sheet.problems, 1):
        title = "".join(f"{n}.{solution.problem.template.title(lang)}".split())
        page = next(page for page in pages if re.search(rf"(?<!\d){re.escape(title)}|{re.escape(title)}2[.,]5", page))
        if solution.problem.id.startswith("P"):  # A long problem runs over, and is not made smaller.
            page = "".join(pages[pages.index(page) :][:3])
        for step in solution.asked:
            assert "".join(step.name(lang).split()).replace("-", "") in re.sub(
                "[-\ufffe\x02]", "", page[page.index(title) :]
            ), solution.problem.id
    for page in pypdfium2.PdfDocument(pdf):
        margins = [(0, 0, 44, 842), (552, 0, 596, 842), (0, 70.5, 596, 73)]
        assert [page.get_textpage().get_text_bounded(*box).strip() for box in margins] == ["", "", ""]


def test_a_problem_too_long_for_any_page_runs_over_and_loses_nothing():
    words = " ".join(f"word{n}" for n in range(1100))
    lines = r"\n".join(["x"] * 80)
    problem = load_template(FORCE.replace("en: Find the force.", f'en: "{words}\\n{lines}"'))
    text = " ".join(page_texts(sheets_pdf(Heading("Test", "en"), [Paper(1, "ABCD-EFGW", [(draw(problem, 1), 1)])])))
    assert len(set(re.findall(r"word\d+", text))) == 1100
    assert "diameter d = mm" in text


def test_labels_stand_where_the_drawing_has_them():
    svg = illustrate(draw(built_in("T050"), 1), "ro", solved=True).svg
    call = picture(svg)[0]
    assert "<text" not in call

    def places(figure):
        text = pypdfium2.PdfDocument(to_pdf(f"#{figure}.body"))[0].get_textpage()
        letters = [
            (chr(pypdfium2.raw.FPDFText_GetUnicode(text, n)), *text.get_charbox(n)[:2])
            for n in range(text.count_chars())
        ]
        return [letter for letter in letters if letter[0].strip()]

    # A unit of the drawing prints as 0.535 pt, and nothing is printed under 8 pt.
    legible = re.sub(r'(?<=font-size=")[\d.]+', lambda size: str(max(float(size[0]), 8 / 0.535)), svg)
    ours, drawn = places(call), places(f'drawing({maths.string(legible)}, "")')
    assert len(ours) == len(drawn) > 30
    for letter, x, y in drawn:
        assert min(abs(x - at[1]) + abs(y - at[2]) for at in ours if at[0] == letter) < 1


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.floats(1e-6, 1e9), st.sampled_from([-1, 1]), st.floats(1e-5, 0.5))
def test_a_printed_range_is_inside_the_tolerance_and_nearly_all_of_it(size, sign, share):
    low, high = accepted_range(sign * size, share * size)
    value, margin = Fraction(sign * size), Fraction(share) * Fraction(size)
    for gap in value - Fraction(low), Fraction(high) - value:
        assert 0.989 * margin <= gap <= margin + 1e-11 * size


def test_the_space_for_working_stays_under_its_own_problem():
    problems = [(draw(load_template(FORCE), 1), 1)] * 5
    pages = page_texts(sheets_pdf(Heading("Test", "en", working=8), [Paper(1, "ABCD-EFGW", problems)]))
    counts = [(text.count("Find the force."), text.count("Space for working")) for text in pages]
    assert [count for count in counts if count[0]] == [(1, 1), (2, 2), (2, 2)]


def test_a_long_title_keeps_clear_of_the_seat():
    heading = Heading("Examen final la organe de mașini, sesiunea de iarnă, seria a doua", "ro")
    pdf = sheets_pdf(heading, [paper(seat="Sala Amfiteatrul AN030, locul 112")])
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    title_ends, seat_starts = (text.search(word).get_next() for word in ("doua", "Sala"))
    assert text.get_charbox(sum(title_ends) - 1)[2] < text.get_charbox(seat_starts[0])[0]


def test_a_sheet_says_how_to_correct_a_box():
    first, _ = page_texts(sheets_pdf(Heading("Test", "en"), [paper()]))
    assert "strike it through" in first
    assert "fill in its square" in first
