"""Reading a pile as background jobs: one lists its pages, and others read twenty pages each."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from uuid import uuid4

from django.core.files.storage import default_storage
from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.engine.text import LANGUAGES, Text
from exercises.scanning.refusals import ScanError
from omii.exams.models import Exam
from omii.jobs.kinds import Kind, register
from omii.jobs.models import Job, State
from omii.jobs.queue import enqueue, enqueue_all
from omii.jobs.running import Run
from omii.scans.models import Page, PageState, Pile, PileState, ScannedSheet, shown_name
from omii.scans.settling import settle_sheet
from omii.sheets.locks import lock_exam

PAGES_AT_ONCE = 20
NOT_FINISHED = Text(
    ro="Citirea nu a putut fi dusă la capăt. Încărcați din nou; dacă se repetă, anunțați administratorul.",
    en="The reading could not be finished. Upload it again, and tell the administrator if this recurs.",
)


def start_reading(pile: Pile) -> None:
    enqueue(LIST, {"pile_id": pile.pk}, by=pile.by, key=str(pile.pk))


def read_pages(pile: Pile, pages: Sequence[Page]) -> None:
    """Queue pages that are waiting. Ranked by their order, a small pile does not wait for the end of a large one."""
    parts = [[page.pk for page in pages[n : n + PAGES_AT_ONCE]] for n in range(0, len(pages), PAGES_AT_ONCE)]
    jobs = [
        Job(key=uuid4().hex, arguments={"pile_id": pile.pk, "page_ids": ids}, by_id=pile.by_id, rank=rank)
        for rank, ids in enumerate(parts)
    ]
    enqueue_all(READ, jobs, calls=len(jobs))


def _list_pages(run: Run, *, pile_id: int) -> None:
    from exercises.scanning.files import ScanFile  # Only a site with omii[scan] can import this.

    pile = Pile.objects.filter(pk=pile_id, state=PileState.READING, pages=None).first()
    if pile is None:
        return
    try:
        with ScanFile(Path(pile.file.path)) as file:
            addresses = file.pages()
    except ScanError as error:
        with run.writing():
            _end(pile, PileState.REFUSED, {lang: error.message(lang) for lang in LANGUAGES})
        return
    pages = [Page(pile=pile, index=a.index, member=a.member, member_name=shown_name(a.member_name)) for a in addresses]
    with run.writing():
        read_pages(pile, Page.objects.bulk_create(pages))


def _read(run: Run, *, pile_id: int, page_ids: list[int]) -> None:
    from omii.scans.reading import read_waiting  # Only a site with omii[scan] can import this.

    if pile := Pile.objects.filter(pk=pile_id).select_related("exam", "by").first():
        read_waiting(run, pile, page_ids)


def _locked_pile(job: Job) -> Pile | None:
    # The test is locked before the job, as in every other change to its scans.
    for exam_id in Pile.objects.filter(pk=job.arguments["pile_id"]).values_list("exam", flat=True):
        lock_exam(exam_id)
    return Pile.objects.filter(pk=job.arguments["pile_id"]).first()


def _follow(job: Job) -> None:
    """Name the pages that a job has left unread, and end the pile with its last page."""
    if not job.is_finished or not (pile := _locked_pile(job)):
        return
    cause, waiting = {lang: NOT_FINISHED(lang) for lang in LANGUAGES}, pile.pages.filter(state=PageState.WAITING)
    if job.state != State.DONE:
        waiting.filter(pk__in=job.arguments.get("page_ids", ())).update(state=PageState.ASIDE, cause=cause)
    if pile.state == PileState.READING and not waiting.exists():
        _end(pile, *((PileState.READ, {}) if pile.pages.exists() else (PileState.REFUSED, cause)))


def _end(pile: Pile, state: PileState, cause: dict[str, str]) -> None:
    Pile.objects.filter(pk=pile.pk).update(state=state, cause=cause, file="")
    transaction.on_commit(partial(default_storage.delete, str(pile.file.name)))


def _settle_again(run: Run, *, exam_id: int) -> None:
    sheets = list(ScannedSheet.objects.filter(batch__exam=exam_id).values_list("pk", flat=True))
    for done, sheet_id in enumerate(sheets):
        run.progress(done, len(sheets))
        with run.writing():
            lock_exam(exam_id)
            for sheet in ScannedSheet.objects.filter(pk=sheet_id):
                settle_sheet(sheet, by=None, at=timezone.now())


def _make_sample(run: Run, *, exam_id: int) -> None:
    from omii.scans.sample import upload_made_up_pile  # Only a site with omii[scan] can import this.

    assert run.job.by
    upload_made_up_pile(Exam.objects.get(pk=exam_id), run.job.by, run.progress)


# The page of a test's scans shows all of these jobs together.
LIST = register(
    Kind(
        "scans.list",
        _list_pages,
        title=_("Scans"),
        heavy=True,
        tries=5,
        may_see=lambda job, user: False,
        on_change=_follow,
        lock=_locked_pile,
    )
)
READ = register(replace(LIST, name="scans.read", work=_read))
SETTLE = register(Kind("scans.settle", _settle_again, title=_("Scans"), heavy=True, may_see=lambda job, user: False))
SAMPLE = register(
    Kind(
        "scans.sample",
        _make_sample,
        title=_("Filling in and scanning made-up sheets"),
        heavy=True,
        next_url=lambda job: reverse("scans:overview", args=[job.arguments["exam_id"]]),
    )
)
