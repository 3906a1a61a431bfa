"""Deletes scans that are past their retention period, and files that no row names."""

from datetime import datetime, timedelta

from django.conf import settings
from django.db.models import QuerySet

from omii.marking.models import Appeal
from omii.scans.models import FOLDER, Page, PageState, Pile, PileState, ScannedSheet
from omii.site.stray_files import delete_stray_files

ABANDONED_AFTER = timedelta(days=1)


def clear_old(at: datetime) -> None:
    """Delete old scans, except in a test with an appeal that awaits its reply. Answers and grades stay."""
    appealed = Appeal.objects.filter(replied_at=None).values("answer__question__attempt__exam")
    old = Pile.objects.filter(at__lt=at - timedelta(days=settings.SCAN_DAYS)).exclude(exam__in=appealed)
    _delete_piles(old)
    Pile.objects.filter(state=PileState.ARRIVING, at__lt=at - ABANDONED_AFTER).delete()
    known = {*Pile.objects.values_list("file", flat=True), *Page.objects.values_list("image", flat=True)}
    delete_stray_files(FOLDER, known, at)


def _delete_piles(piles: QuerySet[Pile]) -> None:
    """Delete the piles and their sheets, with any pages of those that came in a later pile."""
    ScannedSheet.objects.filter(pages__in=Page.objects.filter(pile__in=piles, state=PageState.READ)).delete()
    piles.delete()
