"""The bank's Import: a preview, then drafts, then one job that checks and publishes them."""

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from exercises import pictures
from exercises.models import Template
from omii.authoring import exchange, import_preview
from omii.jobs.models import Job
from tests.authoring.made import KEY, drafted, published, rewrite, url
from tests.cast import client_for, minutes_from_now
from tests.importing.made import GIFT, MOODLE, imported
from tests.site.posting import forms_in


def upload(client, **contents):
    files = [SimpleUploadedFile(name, content) for name, content in contents.items()]
    return client.post(url("import"), {"files": files}, follow=True)


def accept(client, page):
    return client.post(page.request["PATH_INFO"], {"question": [each.number for each in page.context["questions"]]})


def publish_all(client, keys):
    client.post(url("publish_imported"), {"problem": keys})
    return client.post(reverse("jobs:run", args=[Job.objects.get().pk]), follow=True)


def test_nothing_is_stored_before_the_preview_is_accepted(cast, settings):
    client = client_for(cast.teacher)
    page = upload(client, a=MOODLE.encode())
    for words in ("Tragere", "ddwtos", "no longer a negative mark", "cea circulară", "Arbori / Secțiuni"):
        assert words in page.text
    assert client.get(page.request["PATH_INFO"] + "1/").text.count("data:image/png") >= 2
    assert not Template.objects.filter(owner=cast.teacher).exists()
    stored_pictures = settings.MEDIA_ROOT / pictures.FOLDER
    assert not stored_pictures.exists()

    [outcome] = client.post(page.request["PATH_INFO"], {"question": "1"}).context["outcomes"]
    assert Template.objects.get(owner=cast.teacher).title_ro == "Secțiunea arborelui"
    assert stored_pictures.exists()
    assert len({pictures.content_of(name) for name in pictures.NAME.findall(outcome.draft.source)}) == 2


def test_the_page_after_a_preview_takes_further_files(cast):
    client = client_for(cast.teacher)
    page = accept(client, upload(client, a=GIFT.encode()))
    form = next(each for each in forms_in(page, {"files": ("key.yaml", KEY.encode())}) if "files" in each.fields)
    form.send(client)
    assert Template.objects.filter(owner=cast.teacher, title_en="Shear in a key").exists()


def test_a_preview_that_is_no_longer_kept_says_so(cast):
    client = client_for(cast.teacher)
    page = upload(client, a=GIFT.encode())
    import_preview.clear_old_previews(minutes_from_now(25 * 60))
    for reply in (accept(client, page), client.get(page.request["PATH_INFO"] + "1/")):
        assert (reply.status_code, "This preview is no longer kept" in reply.text) == (404, True)


def test_importing_again_by_either_way_makes_no_duplicates(cast):
    client = client_for(cast.teacher)
    for _ in range(2):
        accept(client, upload(client, a=MOODLE.encode(), b=GIFT.encode()))
    [outcome] = upload(client, a=imported(GIFT)[0].source.encode()).context["outcomes"]
    assert outcome.known
    assert Template.objects.filter(owner=cast.teacher).count() == 7


def test_the_commands_files_are_imported_with_the_pictures_beside_them(cast):
    found = imported(MOODLE)[0]
    [outcome] = upload(client_for(cast.teacher), q=found.source.encode(), **found.images).context["outcomes"]
    assert outcome.fault is None
    assert len({pictures.content_of(name) for name in pictures.NAME.findall(outcome.draft.source)}) == 2


def test_one_job_publishes_the_sound_drafts_and_names_the_others(cast):
    client = client_for(cast.teacher)
    ready = accept(client, upload(client, a=MOODLE.encode(), b=GIFT.encode())).context["ready"]
    broken, foreign = drafted(cast.teacher, KEY.replace("2*T/d", "2*T/nothing")), drafted(cast.other_teacher)
    unworked = drafted(cast.teacher, KEY.partition("examples:")[0])
    page = publish_all(client, [*ready, broken.key, foreign.key, unworked.key])
    for words in ("Published: 7. Still drafts: 2.", "nothing", "work one example yourself"):
        assert words in page.text
    assert set(Template.objects.exclude(owner=None).exclude(current=None).values_list("key", flat=True)) == set(ready)


def test_questions_that_time_does_not_reach_are_named(cast, monkeypatch):
    monkeypatch.setattr(exchange, "SECONDS", -1)
    page = upload(client_for(cast.teacher), bank=GIFT.encode())
    assert [each.entry.name for each in page.context["left_out"]] == ["bank"]


def test_only_the_latest_previews_are_kept(cast):
    tokens = [import_preview.hold([("a", b"Q {T}")], cast.teacher) for _ in range(import_preview.MAX_HELD + 2)]
    kept = [token for token in tokens if import_preview.find(token, cast.teacher)]
    assert (len(kept), kept[-1]) == (import_preview.MAX_HELD, tokens[-1])


def test_the_published_tab_exports_the_published_version_and_the_editor_the_draft(cast):
    template, client = drafted(cast.teacher), client_for(cast.teacher)
    published(template)
    rewrite(template, "[100, 400]", "[100, 500]")
    for tab, numbers in (("problem", b"[100, 400]"), ("edit", b"[100, 500]")):
        export = url("export", template.key)
        query = client.get(url(tab, template.key)).text.partition(f'href="{export}')[2].partition('"')[0]
        assert numbers in b"".join(client.get(export + query).streaming_content)
