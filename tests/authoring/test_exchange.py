"""Import, export, images and the JSON Schema."""

import io
import json
import zipfile
from pathlib import Path

import jsonschema
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image, PngImagePlugin

from exercises import pictures
from exercises.catalogue import files
from exercises.engine.loading import load_template
from exercises.engine.source import read_yaml
from exercises.engine.variants import draw
from exercises.typesetting.compiler import to_pdf, to_png
from exercises.typesetting.markup import question_markup
from omii.authoring.models import Draft
from tests.authoring.made import KEY, drafted, imported, png, url
from tests.cast import client_for


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def upload(template, content):
    address = url("upload", template.key)
    return client_for(template.owner).post(address, {"image": SimpleUploadedFile("a.png", content)}).json()


def with_image(name):
    return KEY + f"figure: {{kind: image, file: {name}, alt: {{en: 'A \"key\" <b>'}}}}\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_a_file_saved_on_windows_imports_like_a_clean_one(cast, encoding):
    [outcome] = imported(cast.teacher, KEY.replace("\n", "\r\n").encode(encoding))
    assert (outcome.fault, outcome.draft.source) == (None, f"format: 1\nid: {outcome.draft.template.key}\n{KEY}")


def test_a_decimal_comma_is_read_rightly_or_named(cast):
    alone = KEY.replace("{unit: N*m, name: {ro: momentul, en: torque}, range: [100, 400], step: 10}", "")
    alone = alone.replace("  T: ", "  T:\n    unit: N*m\n    name: {en: t}\n    range: [100, 400]\n    step: 2,5")
    assert load_template(imported(cast.teacher, alone.encode())[0].draft.source).givens["T"].step == 2.5
    for old, new, line in (("step: 10", "step: 2,5", 5), ("2*T/d", "'max(2,5*T/d)'", 11)):
        [outcome] = imported(cast.teacher, KEY.replace(old, new).encode())
        assert (outcome.fault.line, '"2,5" is ambiguous' in outcome.fault.message) == (line, True)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: f"format: 3\n{KEY}".encode(), "format 1 to 2 only"),
        (lambda: b"#" * 400_000, "300 kB"),
        (lambda: KEY.replace("ț", "ţ").encode("cp1250"), "save the file as UTF-8"),
        (lambda: zipped({"a.yaml": KEY})[:-30], "damaged"),
        (lambda: zipped({"a.docx": "x"}), "no YAML file"),
        (lambda: zipped({"a.yaml": b" " * 51_000_000}), "at most 1000 files and 50 MB"),
    ],
)
def test_a_file_that_cannot_be_imported_gets_its_cause(cast, make, message):
    [outcome] = imported(cast.teacher, make())
    assert (message in outcome.fault.message, Draft.objects.count()) == (True, 0)


def test_one_bad_file_in_a_zip_spoils_no_other_and_a_second_import_adds_nothing(cast):
    content = zipped({"../a.yaml": f"id: T005\n{KEY}", "b.yml": "steps: [", "__MACOSX/._a.yaml": "x"})
    assert [bool(outcome.draft) for outcome in imported(cast.teacher, content)] == [True, False]
    assert imported(cast.teacher, content)[0].known
    assert Draft.objects.get().template.key != "T005"


def test_an_image_travels_to_another_site_and_is_printed(cast, settings, tmp_path):
    name = upload(drafted(cast.teacher), png((300, 200), (200, 30, 30)))["name"]
    drafted(cast.teacher, with_image(name))
    exported = client_for(cast.teacher).get(url("export_found", whose="mine")).getvalue()

    settings.MEDIA_ROOT = tmp_path / "elsewhere"
    assert "not on this site" in imported(cast.admin, with_image(name).encode())[0].fault.message
    outcomes = imported(cast.other_teacher, exported)
    assert [outcome.fault for outcome in outcomes] == [None, None]
    assert Image.open(io.BytesIO(pictures.content_of(name))).size == (300, 200)
    source = next(outcome.draft.source for outcome in outcomes if "figure" in outcome.draft.source)
    markup = question_markup(draw(load_template(source), 1), "en", "1")
    assert b"/Image" in to_pdf(markup)
    colours = Image.open(io.BytesIO(to_png(markup, 40)[0])).convert("RGB").getcolors(10**6)
    assert {colour: count for count, colour in colours}[200, 30, 30] > 1000


def test_an_upload_keeps_its_pixels_and_nothing_else(cast):
    notes = PngImagePlugin.PngInfo()
    notes.add_text("Comment", "secret")
    stored = pictures.content_of(upload(drafted(cast.teacher), png((2800, 70), pnginfo=notes) + b"<script>")["name"])
    assert (b"secret" in stored, b"<script>" in stored, Image.open(io.BytesIO(stored)).size) == (
        False,
        False,
        (1400, 35),
    )


def huge_image():
    buffer = io.BytesIO()
    Image.new("1", (8000, 8000)).save(buffer, "PNG")
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"<svg onload='alert(1)'/>", "not a PNG"),
        (lambda: png()[:60], "damaged"),
        (lambda: png() + bytes(10_000_000), "10 MB"),
        (huge_image, "50 million pixels"),
    ],
)
def test_an_upload_that_is_no_fit_image_gets_its_cause(cast, make, message):
    assert message in upload(drafted(cast.teacher), make())["refused"]


def test_a_template_cannot_name_any_other_file_as_its_image(cast):
    assert "not on this site" in imported(cast.teacher, with_image("../secret_key").encode())[0].fault.message


def test_the_published_schema_is_current_and_takes_the_whole_bank_but_no_misspelt_field(db):
    schema = client_for(None).get(url("schema")).json()
    assert schema == json.loads((Path(__file__).parents[2] / "docs" / "template.schema.json").read_text())
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for path in files().values():
        validator.validate(read_yaml(path.read_text("utf-8")).data)
    assert validator.is_valid(read_yaml(f"id: a\n{KEY}").data)
    for old, new in (("step: 10", "stpe: 10"), ("topic: other", "topic: keys"), ("ask: true", "points: 0")):
        assert not validator.is_valid(read_yaml(f"id: a\n{KEY.replace(old, new)}").data)
