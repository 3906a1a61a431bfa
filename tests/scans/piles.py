"""Shortcuts to scanned sheets: through the real reader, or with readings that the test states."""

import io
from random import Random

from django.urls import reverse
from django.utils import timezone
from PIL import Image

from exercises.scanning.results import AnswerReading, Doubt
from exercises.scanning.samples.piles import scanned_sheet, write_pile
from exercises.typesetting.page_layout import AnswerBox, Rectangle, SheetLayout
from omii.jobs.running import run_ready
from omii.scans import jobs, sorting
from omii.scans.models import Reading, ScannedSheet
from tests.cast import client_for
from tests.sheets.printed import download


def filled(sheet, answers, folder, **options):
    """The scans of a sheet of the downloaded PDF. `answers` are those of its first problem."""
    pdf = folder / f"{sheet.batch_id}.pdf"
    pdf.write_bytes(download(sheet.batch, "sheets.pdf"))
    before = sum(each.layout["pages"] for each in sheet.batch.sheets.filter(number__lt=sheet.number))
    boxes = [AnswerBox(before + page, str(sheet), *box, Rectangle(*at)) for page, *box, at in sheet.layout["boxes"]]
    layout = SheetLayout(str(sheet), before + 1, sheet.layout["pages"], tuple(boxes))
    written = {key if isinstance(key, tuple) else (1, key): text for key, text in answers.items()}
    return list(scanned_sheet(pdf, layout, written, Random(sheet.number), **options))


def as_pdf(scans):
    write_pile(scans, out := io.BytesIO())
    return out.getvalue()


def upload(user, exam, content, name="pile.pdf"):
    (file := io.BytesIO(content)).name = name
    return client_for(user).post(reverse("scans:overview", args=[exam.pk]), {"files": file}, follow=True)


def work():
    """What a worker does, in this process."""
    for kind in jobs.SAMPLE, jobs.LIST, jobs.READ, jobs.SETTLE:
        run_ready(kind, timezone.now(), seconds=600)


def white_page():
    Image.new("L", (210, 297), 255).save(out := io.BytesIO(), "JPEG")
    return out.getvalue()


def new_page(exam):
    pile = exam.piles.create(name="pile.pdf", size=1, state="read", by=exam.course.teachers.first(), at=timezone.now())
    return pile.pages.create(index=0)


def read_as(sheet, texts, *, unsure=(), number=1, doubt=Doubt.UNSURE):
    """Take in a page of a sheet as if the reader had given these texts, by key. A box not named is blank."""
    places = {(position, key): at for page, position, key, _, at in sheet.layout["boxes"] if page == number}
    found = [
        AnswerReading(position, key, texts.get(key, ""), Rectangle(*at), (doubt,) if key in unsure else ())
        for (position, key), at in places.items()
    ]
    sorting.add_to_sheet(new_page(sheet.batch.exam), sheet.code, number, found, white_page(), at=timezone.now())
    return ScannedSheet.objects.get(code=sheet.code)


def doubted():
    return [reading.key for reading in Reading.objects.filter(needs_review=True)]


def confirm(user, key, text=None, **more):
    reading = Reading.objects.get(key=key)
    data = {"seen": reading.text, "text": reading.text if text is None else text} | more
    return client_for(user).post(reverse("scans:box", args=[reading.pk]), data, headers={"HX-Request": "true"}).text


def decide(user, scanned, do, student=None):
    scanned.refresh_from_db()
    data = {"do": do, "seen": scanned.state, "student": student.pk if student else ""}
    page = client_for(user).post(scanned.get_absolute_url(), data, follow=True).text
    scanned.refresh_from_db()
    return page
