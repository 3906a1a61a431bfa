import io
import os
from datetime import timedelta

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone
from PIL import Image

from exercises import pictures
from exercises.models import Template, TemplateVersion
from omii.authoring.clearing import clear_unused_images
from omii.authoring.models import Check, Draft
from omii.authoring.tasks import clear_unused_files
from omii.lessons.models import Note
from omii.lessons.tasks import clear_stray_notes
from omii.reports.jobs import clear_old


def upload(shade):
    Image.new("L", (8, 8), shade).save(content := io.BytesIO(), "PNG")
    return pictures.store(content.getvalue())


def left_after(days):
    clear_unused_images(timezone.now() + timedelta(days=days))
    return set(default_storage.listdir("pictures")[1])


def test_an_image_goes_a_month_after_its_last_use_and_never_while_any_version_names_it(cast):
    old, current, drafted, typed, checked, unused = map(upload, range(6))
    template = Template.objects.create(key="own", owner=cast.teacher)
    for number, name in enumerate((old, current), 1):
        template.current = TemplateVersion.objects.create(template=template, number=number, source=f"file: {name}")
    template.save()
    draft = Draft.objects.create(template=template, source=f"image: {drafted}", form=f'{{"file": "{typed}"}}')
    Check.objects.create(template=template, source=f"file: {checked}")
    assert left_after(30) == {old, current, drafted, typed, checked, unused}
    assert left_after(400) == {old, current, drafted, typed, checked}
    draft.delete()
    assert left_after(430) == {old, current, drafted, typed, checked}
    assert left_after(432) == {old, current, checked}


def test_uploading_an_unused_image_again_starts_its_month_anew(cast):
    name = upload(0)
    os.utime(default_storage.path(f"pictures/{name}"), (0, 0))
    assert (upload(0), left_after(1)) == (name, {name})


def test_files_that_a_crash_or_an_abandoned_import_left_are_cleared(cast):
    names = ["notes/kept.pdf", "notes/stray.pdf", "exports/1-stray", "imports/1-old.zip"]
    for name in names:
        os.utime(default_storage.path(default_storage.save(name, ContentFile(b"x"))), (0, 0))
    names += [default_storage.save(f"{folder}/new", ContentFile(b"x")) for folder in ("notes", "exports", "imports")]
    Note.objects.create(course=cast.course, file=names[0])
    clear_stray_notes()
    clear_unused_files()
    clear_old(timezone.now())
    assert list(filter(default_storage.exists, names)) == ["notes/kept.pdf", "notes/new", "exports/new", "imports/new"]
