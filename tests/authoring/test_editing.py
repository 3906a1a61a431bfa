"""Saving a draft, and what the editor is told about it."""

import pytest

from omii.authoring import drafts
from omii.authoring.form.convert import sections, to_form
from omii.authoring.models import Draft
from omii.authoring.sharing import share
from tests.authoring.made import KEY, drafted, posted, url
from tests.cast import client_for
from tests.engine.samples import BOMB

FORMULA = "solution.steps.1.value.formula"


@pytest.fixture
def template(cast):
    return drafted(cast.teacher)


def save(template, changes, *, lang="en", by=None, **query):
    fields = changes if "yaml" in changes else dict(posted(sections(to_form(KEY, lang)))) | changes
    address = url("save", template.key, **{"revision": 1, "numbers": lang} | query)
    return client_for(by or template.owner, lang).post(address, fields)


@pytest.mark.parametrize(
    ("control", "typed", "message"),
    [
        (FORMULA, "F/(12*ll)", "simbol necunoscut „ll”; ați vrut să scrieți „l”?"),
        (FORMULA, "9**9**9**9", "un număr prea mare"),
        (FORMULA, "(" * 300 + "F" + ")" * 300, "nu poate fi citită"),
        (FORMULA, "-" * 90 + "F", "niveluri de imbricare"),
        (FORMULA, "tau + 1", "depind circular una de alta: tau → tau"),
        (FORMULA, "F/(d - d)", "o împărțire la zero"),
        (FORMULA, "max(F, 1,5)", "„1,5” este ambiguu"),
        (FORMULA, "open('x')", "funcție necunoscută „open”"),
        (FORMULA, "F.__class__", "nu este permis"),
        (FORMULA, "", "trebuie completat"),
        ("solution.steps.1.key", "2x", "Un simbol începe cu o literă latină"),
        ("solution.steps.1.key", "F", "de două ori"),
        ("solution.steps.1.value.unit", "MPaa", "unitate necunoscută"),
        ("solution.steps.1.value.tolerance", "80", "cel mult 50"),
        ("conditions.require.0.value", "l > 1000", "extrageri au fost respinse"),
        ("data.givens.0.value.origin.range.step", "900", "mai îngust decât pasul"),
        ("data.givens.1.value.origin.list.from", "40 42", "punct și virgulă"),
        ("text.statement.ro", "Aflați $tau", "niciun alt $"),
        ("proof.examples.0.value.givens.0.value", "200 kW", "valoarea lui T nu poate fi citită"),
        ("proof.examples.0.value.answers.1.value", "17", "tau rezultă 16,66667, nu 17"),
    ],
    ids=lambda value: value[:30],
)
def test_an_error_is_put_at_its_field_in_romanian_and_the_work_is_kept(template, control, typed, message):
    [fault] = save(template, {control: typed}, lang="ro").json()["faults"]
    assert (fault["control"], message in fault["message"]) == (control, True), fault
    page = client_for(template.owner, "ro").get(url("edit", template.key))
    assert dict(posted(page.context["sections"])).get(control, "") == typed


@pytest.mark.parametrize(
    ("yaml", "line", "message"),
    [
        (BOMB, 2, "aliases"),
        ("a: " + "[" * 5000, 1, "nest"),
        ("id: x\n" + KEY.replace("[40, 42, 44]", "[40,5, 42]"), 7, "ambiguous"),
    ],
    ids=["alias bomb", "nesting", "comma"],
)
def test_bad_yaml_is_kept_with_its_line_and_the_form_sends_the_teacher_back_to_it(template, yaml, line, message):
    [fault] = save(template, {"yaml": yaml}).json()["faults"]
    assert (fault["line"], message in fault["message"], Draft.objects.get().source) == (line, True, yaml)
    client = client_for(template.owner)
    assert client.get(url("edit", template.key)).url == url("yaml", template.key)
    assert client.post(url("check", template.key)).url == url("edit", template.key)
    assert not template.checks.exists()


@pytest.mark.parametrize(
    ("yaml", "message"),
    [
        (KEY + "# \x90\n", "textul conține caractere de control"),
        (KEY + "figure: {z1: 20}\n", "alegeți desenul prin câmpul kind"),
        (KEY + "figure: {kind: shaft, solution: 1}\n", "câmpul solution conține parametrii"),
        (KEY + f"figure: {{kind: shaft, stations: {[1] * 5000}}}\n", "prea mulți parametri"),
        (KEY.replace("from: [40, 42, 44]", "choices: ['', a]"), "o opțiune nu poate fi goală"),
    ],
    ids=["control", "kind", "solution", "parameters", "choice"],
)
def test_a_fault_in_the_yaml_is_said_in_romanian(template, yaml, message):
    [fault] = save(template, {"yaml": f"id: {template.key}\n{yaml}"}, lang="ro").json()["faults"]
    assert message in fault["message"]


def test_an_authors_text_stays_text(template):
    attack = '</textarea><script>alert("x")</script>'
    fields = ("text.title.en", "text.statement.en", "data.givens.0.value.name.en", "solution.steps.0.value.name.en")
    preview = save(template, dict.fromkeys(fields, attack)).json()["preview"]
    client = client_for(template.owner)
    pages = [client.get(address).text for address in (url("bank"), *(url(n, template.key) for n in ("edit", "yaml")))]
    for html in (preview, *pages):
        assert "&lt;script&gt;alert" in html
        assert "<script>alert" not in html


def test_the_preview_marks_tried_answers_with_follow_through(cast):
    template = drafted(cast.teacher, KEY.replace("[100, 400]", "[200, 200]").replace("[40, 42, 44]", "[40]"))
    drafts.save(template, template.draft.source.replace(", 56, 63, 70", ""), lang="en", revision=1, by=cast.teacher)
    page = client_for(cast.teacher).get(url("draft", template.key, **{"try-F": "12 kN", "try-tau": "20"}))
    assert {key: mark.status for key, mark in page.context["shown"].marks.items()} == {
        "F": "wrong",
        "tau": "follow_through",
    }


def test_two_teachers_never_overwrite_each_other_unawares(cast, template):
    cast.course.teachers.add(cast.other_teacher)
    share(template, [cast.course], with_site=False)
    assert save(template, {"text.title.en": "Theirs"}, by=cast.other_teacher, window="b").status_code == 200
    clash = save(template, {"text.title.en": "Mine"}, window="a")
    assert (clash.status_code, "Other_Teacher" in clash.json()["conflict"]) == (409, True)
    assert save(template, {"text.title.en": "Mine"}, apart="").status_code == 200
    assert [draft.template.title_en for draft in Draft.objects.order_by("pk")] == ["Theirs", "Mine"]


def test_a_save_whose_reply_was_lost_makes_no_clash_with_the_next(template):
    for title in ("Sh", "Shear"):
        assert save(template, {"text.title.en": title}, window="a").json()["title"] == title


def test_a_draft_past_the_size_limit_is_refused_and_the_old_one_stays(template):
    assert "300 kB" in save(template, {"yaml": "#" * 700_000}).json()["refused"]
    assert "Shear in a key" in Draft.objects.get().source


@pytest.mark.parametrize("fields", [{"data": "x"}, {"data.givens.0": "x"}, {"a." * 100: "x"}, {"text.title.ro": "\0"}])
def test_a_malformed_form_gets_a_fault_and_the_editor_still_opens(template, fields):
    client = client_for(template.owner)
    assert client.post(url("save", template.key, revision=1), fields).json()["faults"]
    assert client.get(url("edit", template.key)).status_code == 200


def test_a_formula_is_explained_by_the_solver_function_that_it_calls(template):
    reply = save(template, {"solution.steps.0.value.formula": "tangential_force(T, d)"}).json()
    assert reply["notes"]["solution.steps.0.value.formula"].startswith("tangential_force(")
    assert "tangential_force(" in client_for(template.owner).get(url("functions")).text
