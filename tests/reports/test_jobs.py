"""Large exports. Here every export counts as large."""

from datetime import timedelta

import pytest
from django.core.files.storage import default_storage
from django.urls import reverse
from django.utils import timezone

from omii.jobs.running import claim
from omii.reports import exporting, jobs, personal, tasks
from omii.reports.models import Export, State
from tests.cast import client_for, from_now, own_template
from tests.reports.books import ask, closed_exam, csv_rows, give, page


@pytest.fixture
def export(cast, monkeypatch):
    monkeypatch.setattr(exporting, "SMALL_GRADES", 0)
    give(exam := closed_exam(cast.course), cast.student, 6.5)
    response = ask(cast.teacher, "exam_export", exam.pk, format="csv_en")
    assert response.url == Export.objects.get().get_absolute_url()
    return Export.objects.get()


def shown(export):
    return client_for(export.by).get(export.get_absolute_url()).text


def stored():
    return default_storage.listdir("exports")[1]


def test_a_task_run_twice_writes_one_file_which_is_kept_for_a_day(export):
    assert "Waiting its turn" in shown(export)
    tasks.write_export(export_id=export.pk)
    tasks.write_export(export_id=export.pk)
    jobs.retry_stalled(from_now(hours=23))
    assert len(stored()) == 1
    assert csv_rows(page(export.by, "download", export.pk).getvalue())[0]["Grade"] == "7.5"
    jobs.retry_stalled(from_now(hours=25))
    assert stored() == []
    assert "no longer on the server" in shown(export)


def test_progress_is_shown_and_a_run_that_was_overtaken_leaves_nothing(export, monkeypatch):
    def write(_export, out, progress):
        progress(0.4)
        seen.append(shown(export))
        jobs.retry_stalled(from_now(minutes=6))

    seen = []
    monkeypatch.setattr(jobs, "write", write)
    jobs.run(export.pk)
    assert 'value="40"' in seen[0]
    assert (Export.objects.get().state, stored()) == (State.WAITING, [])


@pytest.mark.parametrize(("runs", "state"), [(2, State.WAITING), (3, State.FAILED)])
def test_a_dead_workers_export_is_tried_three_times(export, runs, state):
    for n in range(runs):
        claim([jobs.EXPORT], from_now(minutes=6 * n), lease=timedelta(minutes=5))
    jobs.retry_stalled(from_now(minutes=4))
    assert Export.objects.get().state == State.RUNNING
    jobs.retry_stalled(from_now(minutes=6))
    assert (Export.objects.get().state, Export.objects.get().runs) == (state, runs)


def test_a_failure_names_its_cause(export, cast):
    cast.course.exams.all().delete()
    jobs.run(export.pk)
    assert "The course or the test has been deleted." in shown(export)
    assert "Cursul sau testul" in client_for(export.by, "ro").get(export.get_absolute_url()).text
    assert Export.objects.get().error == "The course or the test has been deleted."


def test_a_cancelled_export_says_so_on_its_own_page_and_is_never_written(export):
    cancel, back = reverse("jobs:cancel", args=[jobs.job_of(export).pk]), export.get_absolute_url()
    assert cancel in shown(export)
    response = client_for(export.by).post(cancel, headers={"Referer": f"http://testserver{back}"})
    assert response.url.endswith(back)
    jobs.run(export.pk)
    assert "was cancelled" in shown(export)
    assert (Export.objects.get().state, Export.objects.get().file) == (State.FAILED, "")


def test_an_export_that_was_being_written_while_a_student_was_erased_starts_again(export, cast, monkeypatch):
    def write(export, out, progress):
        exporting.write(export, out)
        personal.erase(cast.student, by=cast.admin, at=timezone.now())

    with monkeypatch.context() as patch:
        patch.setattr(jobs, "write", write)
        jobs.run(export.pk)
    assert stored() == []
    jobs.run(export.pk)
    assert [row["Last name"] for row in csv_rows(page(export.by, "download", export.pk).getvalue())] == ["Classmate"]


def test_a_second_click_makes_no_second_job_and_a_fourth_job_is_refused(export, cast):
    exam = export.selection["exam"]
    assert ask(cast.teacher, "exam_export", exam, format="csv_en").url == export.get_absolute_url()
    responses = [ask(cast.teacher, "exam_export", exam, format=name) for name in ("csv_ro", "xlsx", "pdf")]
    assert "Your earlier exports are still being written" in responses[-1].text
    assert Export.objects.count() == 3


def test_two_tests_of_one_title_are_two_exports(export, cast):
    give(namesake := closed_exam(cast.course), cast.student, 2)
    ask(cast.teacher, "exam_export", namesake.pk, format="csv_en")
    jobs.run((latest := Export.objects.first()).pk)
    assert csv_rows(page(cast.teacher, "download", latest.pk).getvalue())[0]["Grade"] == "3"


def test_a_second_click_for_moodle_makes_no_second_job(cast):
    form = {"problem": own_template(cast.teacher).key, "variants": 41, "lang": "ro"}
    first, second = (client_for(cast.teacher).post(reverse("reports:moodle"), form) for _ in range(2))
    assert first.url == second.url == Export.objects.get().get_absolute_url()
