import pytest
from django.utils import timezone

from omii.catalogs.closing import close_session, draft_of
from omii.catalogs.models import Catalog, Entry
from omii.site.refusals import RefusedError
from tests.threads import at_once

pytestmark = pytest.mark.django_db(transaction=True)


def test_colleagues_who_close_the_same_preview_at_once_make_one_catalog(cast, exam):
    now = timezone.now()
    previewed = draft_of(cast.course, at=now).digest

    def close():
        catalog = Catalog(course=cast.course, session="Winter", date=now.date(), credits=5, examiners="A")
        try:
            return bool(close_session(catalog, previewed=previewed, by=cast.teacher, at=now))
        except RefusedError:
            return False

    assert sorted(at_once(*[close] * 4)) == [False, False, False, True]
    assert (Catalog.objects.count(), Entry.objects.count()) == (1, 3)
