"""Each format's questions keep their text and their marks, or are left out by name."""

import random
from string import ascii_letters

import pytest

from exercises.engine.marking import mark
from exercises.importing import files
from exercises.importing.questions import UnusableError
from tests.importing.made import (
    AIKEN,
    GIFT,
    MOODLE,
    answer,
    changes,
    imported,
    one,
    picture,
    quiz,
    score,
    statement,
    variant,
    xml,
)


def essay(words, **more):
    return one(xml("essay", words, **more))


def test_gift_gives_each_kind_and_names_the_one_it_cannot():
    key, thread, washer, pitch, written, pairs = imported(GIFT)
    assert [score(key, each) for each in "abc"] == [1, 0, 0]
    assert mark(variant(key), {"answer": "b"}).marks["answer"].message == "Pana este scurtă."
    assert [score(thread, each) for each in ("true", "false")] == [1, 0]
    assert [score(washer, each) for each in ("Rondelă", "șurub")] == [1, 0]
    assert statement(washer) == "Piesa de sub piuliță se numește _____ și este plată."
    assert [score(pitch, each) for each in ("1,49", "1.51", "1.511")] == [1, 1, 0]
    assert mark(variant(written), {"answer": "Frecarea."}).marks["answer"].status == "pending"
    assert (pairs.name, pairs.fault.code) == ("Perechi", "import.other_kind")
    assert variant(key).problem.template.own_topic("ro") == "Îmbinări"


@pytest.mark.parametrize("sample", [GIFT, AIKEN, MOODLE], ids=["gift", "aiken", "xml"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1250"])
def test_a_file_saved_on_windows_gives_the_same_templates(sample, encoding):
    typed = sample.replace("\n", "\r\n")
    if encoding == "cp1250":
        typed = typed.translate(str.maketrans({"ș": "ş", "ț": "ţ", "Ș": "Ş", "τ": "&tau;"}))
    assert [each.source for each in imported(typed.encode(encoding))] == [each.source for each in imported(sample)]


def test_a_carriage_return_alone_ends_a_line():
    assert imported(GIFT.replace("\n", "\r")) == imported(GIFT)


def test_a_western_code_page_is_read_and_its_guess_is_stated():
    content = "Quelle unité, 5 mm² à 20º? {}".encode("cp1252")
    assert statement(imported(content)[0]) == "Quelle unité, 5 mm² à 20º?"
    assert "Windows-1252" in files.read_file(content).warning


@pytest.mark.parametrize(
    ("gift", "shown", "scores"),
    [
        ("Note: if a = 2, what is 2a? {=4 ~2}", "Note: if a = 2, what is 2a?", {"a": 1, "b": 0}),
        (r"Is \{x\} worth $5 or $6? {~no =F \= m a}", "Is {x} worth $5 or $6?", {"a": 0, "b": 1}),
        ("Q {~%50%a ~%50%b ~%-100%c}", "Q", {"a": 0.5, "a,b": 1, "a,c": 0}),
        ("Q {=a ~%25%b =c}", "Q", {"a": 1, "b": 0.25, "c": 1}),
        ("Q {FALSE#No.#Yes.}", "Q", {"true": 0, "false": 1}),
        ("Q {#2..5}", "Q", {"2": 1, "5": 1, "5.01": 0, "1.99": 0}),
        ("Q {#=1234.567}", None, {"1234.567": 1, "1234.57": 0}),
        ("Q {#=10:1 =-10:1}", "Q", {"11": 1, "-9": 1, "0": 0}),
        ("Q {#0:0.1}", "Q", {"-0.1": 1, "0.11": 0}),
        ("Q {=rul*bile}", "Q", {"rulment cu bile": 1, "bile": 0}),
    ],
)
def test_gift_is_marked_as_moodle_marks_it(gift, shown, scores):
    found = one(gift)
    assert {typed: score(found, typed) for typed in scores} == scores
    assert shown in (None, statement(found))


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ("Q {\n~F = m a\n=F is m/a\n}", "gift_stray_sign"),
        ("One {T}\nTwo {F}", "gift_braces"),
        ("Q {=a ~b", "gift_braces"),
        ("Q {~a ~b}", "no_right_answer"),
        ("Q {#1,250}", "ambiguous_number"),
        ("Q {#five}", "not_a_number"),
        ("Q {=%0%ball bearing =*bearing}", "shadowed"),
        ("Q {#=%0%5:1 =5:3}", "shadowed"),
        ("Q {=same ~same}", "fails_check"),
        ("Q\nA. x\nB. y\nANSWER: A, B", "aiken_bad_key"),
        ("Q\nA. x\nB. y\nANSWER: C", "aiken_bad_key"),
        ("Q\nA. x\nC. y\nANSWER: C", "aiken_bad_letters"),
        (xml("shortanswer", "Q", "<usecase>1</usecase>", answer("MPa"), answer("mPa", 0)), "shadowed"),
        (xml("essay", '<img src="https://example.org/a.png">'), "no_picture"),
        pytest.param("Q {" + "~a" * 101 + "}", "too_many_answers", id="answers"),
        pytest.param(xml("essay", "<div>x" * 200), "html_too_deep", id="nesting"),
        pytest.param(xml("essay", "x" * 10_001), "text_too_long", id="length"),
        (xml("essay", '<video src="a.mp4"></video>'), "media"),
    ],
)
def test_a_question_whose_meaning_would_change_is_left_out(content, code):
    assert one(content).fault.code == f"import.{code}"


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ("Q {=a =%50%b}", "no_part_mark"),
        ("Q {#=5 =%50%5:2}", "no_part_mark"),
        ("Q {=a ~%-50%b}", "no_negative_mark"),
        ("Q {~%50%a ~%50%b ~c}", "ticking_all"),
        ("Q {~x ~y =All of the above}", "order_kept"),
        (xml("shortanswer", "Q", "<usecase>1</usecase>", answer("MPa")), "any_case"),
        (xml("essay", "Q", "<defaultgrade>3</defaultgrade>"), "default_mark"),
        (xml("essay", r"\(\begin{matrix}a\end{matrix}\)"), "latex_as_typed"),
        (xml("essay", "Q<script>alert(1)</script>"), "script"),
    ],
)
def test_a_change_is_named(content, code):
    assert changes(one(content)) == [code]


def test_aiken_keeps_signs_as_text_and_goes_on_after_a_broken_question():
    broken, bearing, signs = imported("No key\nA. x\nB. y\n" + AIKEN)
    assert (broken.name, broken.fault.code) == ("No key", "import.aiken_no_key")
    assert (score(bearing, "b"), score(bearing, "a")) == (1, 0)
    assert statement(signs) == "Când este adevărat că d < D și prețul este $5?"


def test_true_and_false_are_told_by_their_words_and_not_their_order():
    found = one(xml("truefalse", "Q", answer("false"), answer("true", 0)))
    assert (score(found, "false"), score(found, "true")) == (1, 0)


@pytest.mark.parametrize(
    ("form", "words", "shown"),
    [
        ("html", "<p>a &lt; b&nbsp;c</p>\n<p>N/mm<sup>2</sup>, d<sub>1</sub></p>", "a < b c\nN/mm², d₁"),
        ("html", "if a<b and c>d, or x<y", "if a<b and c>d, or x<y"),
        ("html", '<ol type="a"><li><p>one</p></li><li>two</li></ol>', "a. one\nb. two"),
        ("html", "<table><tr><td><p>d</p></td><td>8</td></tr><tr><td>p</td><td>1</td></tr></table>", "d | 8\np | 1"),
        ("html", '<span style="font-family:Symbol">s</span> is<!-- note --><o:p></o:p>', "σ is"),
        ("html", '<p onclick="x()">Q</p><script>alert(1)</script><style>p{}</style>', "Q"),
        ("html", r"\(ab\) and $$\bar{x} \leqslant \sqrt{2}$$", "ab and x̄ ≤ √(2)"),
        ("plain_text", "<b>x</b>\n$5 {x} &amp;", "<b>x</b>\n$5 {x} &amp;"),
        ("moodle_auto_format", "one\n<i>two</i>", "one\ntwo"),
        ("markdown", "**Bold** \\(a_1 * b_1 * c\\)\n\n- item", "Bold a1*b1*c\n• item"),
    ],
)
def test_text_keeps_its_meaning_in_each_of_moodles_formats(form, words, shown):
    assert statement(essay(words, form=form)) == shown


def test_a_text_in_two_languages_keeps_both():
    found = essay('<span lang="ro" class="multilang">Arbore</span><span lang="en" class="multilang">Shaft</span> 1')
    assert (statement(found, "ro"), statement(found, "en")) == ("Arbore 1", "Shaft 1")


def test_accents_categories_and_pictures_survive():
    section, _, dragging = imported(MOODLE)
    template = variant(section).problem.template
    assert (template.title("ro"), template.topic) == ("Secțiunea arborelui", "shafts")
    assert template.own_topic("ro") == "Arbori / Secțiuni"
    assert set(section.images) == {template.figure["file"], template.steps["answer"].answer["options"]["b"]["image"]}
    assert (dragging.name, "ddwtos" in dragging.fault) == ("Tragere", True)


def test_several_pictures_become_one_and_are_numbered():
    words = 'Compare <img src="@@PLUGINFILE@@/a.png"> with <img src="@@PLUGINFILE@@/b.png">'
    found = essay(words, files=picture("a.png") + picture("b.png", "blue"))
    assert (statement(found), len(found.images)) == ("Compare [1] with [2]", 1)


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ('<?xml version="1.0"?><!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>', "entities"),
        (MOODLE[:300], "not_xml"),
        ('<?xml version="1.0"?><activity/>', "not_a_quiz"),
        (quiz(), "no_questions"),
        ("Dear colleague,", "unknown_format"),
        ("topic: other\nsteps: {}", "unknown_format"),
        ("Q {T}\n\n" * (files.MAX_QUESTIONS + 1), "too_many"),
        (" " * (files.MAX_BYTES + 1), "too_large"),
    ],
    ids=range(8),
)
def test_a_bad_file_is_refused_with_its_cause(content, code):
    with pytest.raises(UnusableError) as raised:
        imported(content)
    assert raised.value.code == f"import.{code}"


def test_any_plain_text_is_shown_as_it_was_written():
    chance = random.Random(1)
    signs = [*ascii_letters[:4], *"<>&{}#:=~*_'\"%ț", "{x}", "$5", "\\{y}"]
    for _ in range(200):
        words = "".join(chance.choices(signs, k=12)).replace("]]>", "")
        assert statement(essay(words, form="plain_text")) == words


@pytest.mark.parametrize("sample", [GIFT, AIKEN, MOODLE], ids=["gift", "aiken", "xml"])
def test_a_damaged_file_gives_templates_or_named_refusals(sample):
    chance, outcomes = random.Random(2), set()
    for _ in range(40):
        at = chance.randrange(len(sample))
        damaged = sample[:at] + chance.choice("{}=~#%\\<>$:\n") + sample[at + chance.randrange(9) :]
        try:
            outcomes |= {"refused" if each.fault else variant(each).asked[0].key for each in imported(damaged)}
        except UnusableError as error:
            assert error.code.startswith("import.")  # noqa: PT017
    assert outcomes == {"answer", "refused"}
