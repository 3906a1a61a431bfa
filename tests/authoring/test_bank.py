import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from exercises import storing
from exercises.engine.loading import load_template
from exercises.models import Template
from omii.authoring.sharing import share
from tests.authoring.made import drafted, rewrite, url
from tests.cast import client_for


def found(teacher, **query):
    return [template.key for template in client_for(teacher).get(url("bank", **query)).context["page"]]


def publish_unchecked(template):
    template.refresh_from_db()
    storing.publish(template, load_template(template.draft.source), template.draft.source)
    return template


@pytest.mark.parametrize("words", ["aflați pană", "AFLATI pana", "Aflaţi", "shear key"])
def test_search_works_in_either_language_with_or_without_diacritics(cast, words):
    storing.load_bank(["T005"])
    key = drafted(cast.teacher).key
    assert found(cast.teacher, q=words) == [key]


def test_own_problems_come_first_and_filters_narrow_the_list(cast):
    storing.load_bank(["T005"])
    key = drafted(cast.teacher).key
    assert found(cast.teacher) == [key, "T005"]
    assert found(cast.teacher, topic="kinetostatics") == found(cast.teacher, whose="built-in") == ["T005"]
    assert (found(cast.teacher, whose="mine"), found(cast.teacher, whose="shared")) == ([key], [])


def test_the_site_gets_the_published_version_and_a_course_may_edit(cast):
    template, owner, other = drafted(cast.teacher), client_for(cast.teacher), client_for(cast.other_teacher)
    rewrite(publish_unchecked(template), "Find the stress", "Unpublished words")
    assert found(cast.other_teacher) == []

    owner.post(url("sharing", template.key), {"site": "on", "course": cast.other_course.pk})
    assert found(cast.other_teacher, whose="shared") == [template.key]
    assert other.get(url("edit", template.key)).status_code == 404
    exported = other.get(url("export", template.key)).getvalue().decode()
    copied = other.post(url("copy", template.key), follow=True).text
    for text in (exported, copied, other.get(url("version", template.key, 1)).text):
        assert ("Find the stress" in text, "Unpublished" in text) == (True, False)
    assert "Unpublished" not in other.get(url("versions", template.key)).text

    cast.course.teachers.add(cast.other_teacher)
    owner.post(url("sharing", template.key), {"course": cast.course.pk})
    assert "Unpublished words" in other.get(url("edit", template.key)).text
    assert other.post(url("delete", template.key)).status_code == 404


def test_a_built_in_problem_can_be_seen_and_copied_but_not_edited(cast):
    storing.load_bank(["T005"])
    client = client_for(cast.teacher)
    statuses = [client.get(url(name, "T005")).status_code for name in ("problem", "versions", "edit", "sharing")]
    assert statuses == [200, 200, 404, 404]


def test_an_unused_problem_is_deleted_with_its_versions(cast):
    client_for(cast.teacher).post(url("delete", publish_unchecked(drafted(cast.teacher)).key))
    assert not Template.objects.exists()


def test_the_lists_take_as_many_queries_for_many_as_for_one(cast):
    template, client = publish_unchecked(drafted(cast.teacher)), client_for(cast.teacher)

    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert [client.get(page).status_code for page in (url("bank"), url("versions", template.key))] == [200, 200]
        return len(captured)

    few = queries()
    for n in range(6):
        share(publish_unchecked(drafted(cast.other_teacher)), [], with_site=True)
        rewrite(template, "Find", f"Find {n}")
        publish_unchecked(template)
    assert queries() == few
