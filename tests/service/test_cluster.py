"""Exams on the deployment's own commands and settings, in fair weather and through faults."""

import os
import re
import signal
from contextlib import contextmanager

import pytest
from django.contrib.auth.hashers import make_password

from omii.accounts.models import User
from omii.courses.models import Course
from tests.cast import RIGHT, make_exam, person
from tests.service.cluster import PASSWORD as DATABASE_PASSWORD
from tests.service.cluster import Cluster
from tests.service.room import PASSWORD, Person, Student, typing
from tests.services import answers, need, run_omii, wait_until

pytestmark = pytest.mark.service

NAMES = ("s1", "s2", "s3")


def make_class():
    """Runs inside the cluster."""
    course, password = Course.objects.create(code="OM2", name="OM2"), make_password(PASSWORD)
    course.teachers.add(User.objects.get())
    for name in NAMES:
        course.enrolments.create(student=person(name, password=password))
    make_exam(course, kind="exam", minutes=60, tries=50)


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    need("pgrep")
    with Cluster(tmp_path_factory.mktemp("cluster")) as started:
        started.up()
        yield started
        started.down()


@pytest.fixture(scope="module")
def first_start(cluster):
    """What a visitor, and then the holder of the logged link, meet on a new site."""
    admin = Person(cluster)
    seen = {"users": cluster.query("SELECT id FROM accounts_user"), "visitor": admin.insist("/setup/").status}
    link = re.search(rf"first admin at {re.escape(cluster.url)}(\S+)", cluster.log("web-1").read_text())[1]
    admin.send(link)
    admin.send(link, {"last_name": "Admin", "username": "admin", "password1": PASSWORD, "password2": PASSWORD})
    return seen | {"admin": admin, "link": link}


@pytest.fixture(scope="module")
def students(cluster, first_start):
    cluster.run("omii", "shell", "-c", f"from {__name__} import make_class; make_class()")
    return [Student(cluster, name) for name in NAMES]


def points(cluster, student):
    return cluster.query("SELECT points / out_of FROM exams_attempt WHERE id = %s", student.attempt)[0][0]


def wait_for_the_result(student):
    """Poll as the waiting page does. A worker marks, or without one the poll itself."""
    wait_until(lambda: student.insist(f"{student.path}marking/").headers["HX-Refresh"], 120, "the result")


@contextmanager
def exam(cluster, students, *passing_errors):
    """Around a fault. Afterwards every acknowledged save is stored, and two right answers of three earn two thirds."""
    [(exam_id,)] = cluster.query("SELECT id FROM exams_exam")
    for student in students:
        student.statuses.clear()
        student.start(exam_id)
    with typing(students) as carry_on:
        yield carry_on
    for student in students:
        student.submit(RIGHT["d"], RIGHT["T"], "1")
        stored = cluster.query("SELECT answer_id, text FROM exams_save WHERE answer_id = ANY(%s)", student.fields)
        assert sorted(stored) == sorted(student.acknowledged)
        wait_for_the_result(student)
        assert points(cluster, student) == pytest.approx(2 / 3)
        assert student.statuses <= {200, 302, *passing_errors}


def assert_a_worker_grades(cluster, student):
    """An attempt is left to run out, and no page is asked for."""
    student.start(cluster.query("SELECT id FROM exams_exam")[0][0])
    student.save(student.fields[0], RIGHT["d"])
    cluster.query(
        "UPDATE exams_attempt SET deadline = now() - interval '1h' WHERE id = %s RETURNING 1", student.attempt
    )
    assert wait_until(lambda: points(cluster, student), 120, "grading") == pytest.approx(1 / 3)


def test_the_first_start_leads_to_making_the_admin_and_has_no_other_account(cluster, first_start):
    assert (first_start["users"], first_start["visitor"]) == ([], 403)
    assert first_start["admin"].send("/admin/users/").status == 200
    assert Person(cluster).send(first_start["link"]).status == 404


def test_the_status_page_finds_the_real_parts_in_order(cluster, first_start):
    def shows(path, words):
        return wait_until(lambda: words in first_start["admin"].send(path).text, 120, words)

    assert shows("/admin/status/queue/", "level-good")
    assert shows("/admin/status/", "Un proces de fundal rulează")
    assert shows("/admin/status/", "PostgreSQL răspunde. Conexiuni folosite")


def test_the_deployment_check_is_clean(cluster):
    assert "no issues (0 silenced)" in cluster.run("omii", "check", "--deploy", "--fail-level", "DEBUG").stdout


def test_the_proxy_serves_pages_and_static_files_over_tls(cluster, students):
    need("caddy")
    assert cluster.is_healthy("proxy")
    page = students[0].send("/")
    assert (page.status, "Caddy" in page.headers["Server"]) == (200, True)
    assert "max-age=31536000" in page.headers["Strict-Transport-Security"]
    assert students[0].cookies["sessionid"]["secure"]
    assert students[0].send(re.search(r'href="(/static/css/[^"]+)"', page.text)[1]).status == 200


def test_an_exam_is_taken_and_backed_up_meanwhile(cluster, students, tmp_path):
    with exam(cluster, students):
        cluster.run("omii", "backup", tmp_path / "live.zip")
    restored = run_omii(tmp_path / "copy", "restore", tmp_path / "live.zip")
    assert (restored.returncode, restored.stderr) == (0, "")
    assert [name for name in cluster.processes if "Traceback" in cluster.log(name).read_text()] == []


def test_a_worker_marks_a_submitted_attempt_though_no_page_is_asked_for(cluster, students):
    student = students[0]
    student.start(cluster.query("SELECT id FROM exams_exam")[0][0])
    student.submit(RIGHT["d"], RIGHT["T"], "1")
    assert wait_until(lambda: points(cluster, student), 120, "grading") == pytest.approx(2 / 3)


def test_an_exam_outlives_a_web_process_and_a_whole_web_server(cluster, students):
    with exam(cluster, students, 502) as carry_on:
        [process] = cluster.children("web-1")
        os.kill(process, signal.SIGKILL)
        carry_on()
        cluster.kill("web-2")
        assert not cluster.is_healthy("web-2")
        carry_on()
        cluster.start("web-2")


def test_an_exam_outlives_a_worker_and_the_other_one_grades(cluster, students):
    with exam(cluster, students[1:]):
        cluster.kill("worker-1")
        assert_a_worker_grades(cluster, students[0])
        cluster.start("worker-1")


def test_an_exam_outlives_redis_and_another_is_taken_without_it(cluster, students):
    logs = {log: len(log.read_text()) for log in map(cluster.log, ("worker-1", "worker-2", "scheduler"))}
    with exam(cluster, students):
        cluster.redis.stop(signal.SIGKILL)
    with exam(cluster, students):
        assert cluster.is_healthy("web-1")
    for name in ("worker-1", "worker-2", "scheduler"):
        os.utime(cluster.pulse(name), (0, 0))
        assert not cluster.is_healthy(name)
    cluster.redis.start()
    assert_a_worker_grades(cluster, students[0])
    wait_until(lambda: all(map(cluster.is_healthy, ("worker-1", "worker-2", "scheduler"))), 120, "reconnecting")
    for log, earlier in logs.items():
        wait_until(lambda log=log: "the queue answers again" in log.read_text(), 120, "the end of the outage")
        lines = log.read_text()[earlier:].splitlines()
        assert (len(lines) <= 4, any("the queue does not answer" in line for line in lines)) == (True, True), lines


def test_an_exam_outlives_a_crash_of_postgresql(cluster, students):
    with exam(cluster, students, 503):
        cluster.postgres.stop(signal.SIGQUIT)
        with pytest.raises(OSError, match="503"):
            answers(f"http://127.0.0.1:{cluster.ports['web-1']}/healthz")
        failed = cluster.run("omii", "prepare", check=False)
        cluster.postgres.start()
    assert_a_worker_grades(cluster, students[0])
    [line] = failed.stderr.splitlines()
    assert failed.returncode == 1
    assert line.startswith(f"omii: cannot use the database omii at 127.0.0.1:{cluster.postgres.port}: connection")
    assert DATABASE_PASSWORD not in line
