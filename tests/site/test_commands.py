"""How `omii` starts, and how it fails."""

import re
import socket
from types import SimpleNamespace

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command, get_commands

from omii import environment
from omii.accounts.models import User
from omii.server import processes
from tests.cast import person
from tests.services import run_omii


def test_help_lists_the_product_s_commands_and_makes_no_data_folder(tmp_path):
    done = run_omii(tmp_path / "data", "--help")
    own = {name for name, app in get_commands().items() if app.startswith(("omii", "exercises"))}
    assert set(re.findall(r"(?m)^  (\w+) +[A-Z]\w+ ", done.stdout)) == own
    assert {"demo", "serve", "solve", "backup", "restore"} < own
    assert (done.returncode, list(tmp_path.iterdir())) == (0, [])


@pytest.mark.parametrize(
    ("arguments", "env", "cause"),
    [
        ("bakup", {}, "there is no command 'bakup'; did you mean backup?"),
        ("solve T005 --seed", {}, "--seed: expected one argument; see `omii solve --help`"),
        ("serve", {"OMII_DATA_DIR": f"{__file__}/data"}, "as OMII_DATA_DIR: Not a directory"),
        ("serve", {"DATABASE_URL": "127.0.0.1/omii"}, "DATABASE_URL must look like postgres://"),
        ("clearsessions", {}, "is not set up for this release; run `omii prepare`"),
        ("restore missing.zip", {}, "missing.zip: No such file or directory"),
    ],
)
def test_a_failure_is_one_line_that_names_the_cause(tmp_path, arguments, env, cause):
    done = run_omii(tmp_path, *arguments.split(), env=env)
    [line] = done.stderr.splitlines()
    assert (done.returncode > 0, done.stdout) == (True, "")
    assert cause in line


@pytest.mark.parametrize(
    ("name", "text"),
    [
        *(("DATABASE_URL", url) for url in ("mysql://u:hunter2@h/n", "postgres://u:hunter2@h", "sqlite://")),
        ("DATABASE_URL", "postgres://u:hunter2/#@h/n"),
        ("OMII_BROKER_URL", ":hunter2@127.0.0.1:6379"),
        *(("OMII_URL", url) for url in ("omii.test", "https://omii.test/om2", "https://", "https://a b")),
        *(("OMII_TIME_ZONE", zone) for zone in ("Europe/Bucuresti", "Europe", "../x")),
        *(("OMII_WEB_PROCESSES", count) for count in ("0", "257", "two", "²")),
    ],
)
def test_a_bad_setting_is_named_and_no_password_is_shown(monkeypatch, tmp_path, name, text):
    read = {
        "DATABASE_URL": lambda: environment.database(tmp_path),
        "OMII_BROKER_URL": environment.broker_url,
        "OMII_URL": environment.site_url,
        "OMII_TIME_ZONE": environment.time_zone,
        "OMII_WEB_PROCESSES": lambda: environment.count(name),
    }
    monkeypatch.setenv(name, text)
    with pytest.raises(ImproperlyConfigured, match=name) as refusal:
        read[name]()
    assert "hunter2" not in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "origin", "host"),
    [
        (" HTTPS://Omii.Test:443/ ", "https://omii.test", "omii.test"),
        ("http://omii.test:8080", "http://omii.test:8080", "omii.test"),
        ("https://[::1]:80", "https://[::1]:80", "[::1]"),
    ],
)
def test_the_public_address_is_read_as_a_browser_sends_it(monkeypatch, text, origin, host):
    monkeypatch.setenv("OMII_URL", text)
    assert (environment.site_url(), environment.allowed_hosts(origin)[0]) == (origin, host)


@pytest.fixture
def nothing_starts(db, monkeypatch):
    monkeypatch.setattr(processes, "prepare", lambda: None)
    monkeypatch.setattr(processes, "environment_for", lambda **_: pytest.fail("a server was about to start"))


@pytest.mark.parametrize("command", ["serve --port 0", "prepare", "run web --port 0", "run worker"])
def test_a_real_site_does_not_start_on_the_demo_s_data(nothing_starts, command):
    person("teacher", is_sample=True)
    with pytest.raises(CommandError, match="holds the demo"):
        call_command(*command.split())


def test_the_demo_adds_nobody_to_a_real_or_public_site(nothing_starts, settings):
    person("rector")
    with pytest.raises(CommandError, match="holds a real site"):
        call_command("demo", "--no-serve")
    User.objects.all().delete()
    settings.SITE_URL = "https://omii.test"
    with pytest.raises(CommandError, match="where OMII_URL is set"):
        call_command("demo", "--no-serve")
    assert not User.objects.exists()


def test_a_busy_port_is_named():
    with processes.listen("127.0.0.1", 0) as taken, pytest.raises(CommandError, match="Address already in use"):
        processes.listen(*taken.getsockname())


@pytest.mark.parametrize(
    ("host", "shown"), [("0.0.0.0", socket.gethostname()), ("::1", "[::1]"), ("10.0.0.7", "10.0.0.7")]
)
def test_the_address_that_is_printed_can_be_opened(host, shown):
    assert processes.address(SimpleNamespace(getsockname=lambda: (host, 8000))) == f"http://{shown}:8000"


@pytest.mark.parametrize(("option", "threshold"), [("", 2), ("?prepare_threshold=never", None)])
def test_prepared_statements_can_be_turned_off_for_a_pooler(monkeypatch, tmp_path, option, threshold):
    monkeypatch.setenv("DATABASE_URL", f"postgres://omii@127.0.0.1/omii{option}")
    assert environment.database(tmp_path)["OPTIONS"]["prepare_threshold"] == threshold
