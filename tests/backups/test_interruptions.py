"""What a backup or a restore shows on its way, and what it leaves when it is cut off."""

import io
import os
import shutil
import signal
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from omii.backups import files, progress, scratch
from omii.site.database.restore_lock import using_the_site
from tests.backups.filling import CONTENT, FILE
from tests.schema import copy_schema
from tests.services import run_omii, wait_until

OLD = Path(__file__).with_name("releases") / "0.1.0.zip"
KILLED_AT = """
import os
from django.core.management import call_command
from omii.backups import restoring, saving
{step} = lambda *_: os.kill(os.getpid(), 9)
call_command(*{arguments})
"""


def test_a_killed_backup_or_restore_leaves_everything_as_it_was(tmp_path):
    def seen():
        found = [path for path in tmp_path.rglob("*") if "cache" not in path.parts and "sqlite3" not in path.name]
        return {path: path.is_file() and path.read_bytes() for path in found}

    data = tmp_path / "data"
    copy_schema(data / "omii.sqlite3")
    (data / "files").mkdir()
    (data / "files" / "scan").write_bytes(bytes(10**6))
    (data / "secret_key").write_text("this site's own")
    shutil.copy(OLD, tmp_path / "site.zip")
    before = seen()
    for step, *arguments in [
        ("saving._write_tables", "backup", str(tmp_path / "site.zip")),
        ("restoring._migrate", "restore", str(OLD), "--force"),
    ]:
        done = run_omii(data, "shell", "--no-imports", "-c", KILLED_AT.format(step=step, arguments=arguments))
        assert done.returncode == -signal.SIGKILL, done.stderr
        wait_until(lambda: seen() == before, what="a clean folder")
    with closing(sqlite3.connect(data / "omii.sqlite3")) as database:
        assert database.execute("SELECT count(*) FROM backups_backuprecord").fetchall() == [(0,)]


@pytest.mark.parametrize("has_nameless_files", [True, False])
def test_what_a_power_cut_leaves_goes_with_the_next_file_and_work_under_way_stays(
    tmp_path, monkeypatch, has_nameless_files
):
    if not has_nameless_files:
        monkeypatch.delattr(os, "O_TMPFILE")
    abandoned, of_first_release, starting = (tmp_path / f".omii-backup-{name}" for name in "abc")
    for folder in (abandoned, of_first_release, starting):
        folder.mkdir()
    (abandoned / "lock").touch()
    os.utime(of_first_release, (0, 0))
    with scratch.scratch_folder(tmp_path) as busy:
        with scratch.whole_file(tmp_path / "new") as file:
            file.write(b"whole")
            assert (any(tmp_path.rglob("draft")), (tmp_path / "new").exists()) == (not has_nameless_files, False)
        assert set(tmp_path.iterdir()) == {busy, starting, tmp_path / "new"}
    assert ((tmp_path / "new").read_bytes(), (tmp_path / "new").stat().st_mode & 0o777) == (b"whole", 0o600)


def test_a_restore_cut_off_between_tables_and_files_holds_the_site_until_it_is_repeated(empty, monkeypatch, settings):
    def cut_off(folder):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(files, "replace_with", cut_off)
        with pytest.raises(KeyboardInterrupt):
            call_command("restore", str(OLD))
    with pytest.raises(CommandError, match="a restore was cut off"), using_the_site():
        pass
    call_command("restore", str(OLD), "--force")
    with using_the_site():
        assert (settings.MEDIA_ROOT / FILE).read_bytes() == CONTENT


def test_a_long_backup_says_how_far_it_is_and_a_short_or_quiet_one_does_not(empty, settings, monkeypatch, capsys):
    def said(*options):
        call_command("backup", str(settings.DATA_DIR / "site.zip"), *options)
        return capsys.readouterr().out.splitlines()[:-1]

    settings.MEDIA_ROOT.mkdir()
    (settings.MEDIA_ROOT / "scan").write_bytes(bytes(2_500_000))
    monkeypatch.setattr(progress, "FIRST_LINE_SECONDS", 3600)
    assert said() == []
    monkeypatch.setattr(progress, "FIRST_LINE_SECONDS", 0)
    monkeypatch.setattr(progress, "LINE_SECONDS", 0)
    lines = said()
    assert (lines[0], lines[2]) == ("Copying files: 1 of 2 MB", "Copying files: 2 of 2 MB")
    assert lines[-1] == f"Copying tables: {len(lines) - 3} of {len(lines) - 3} rows"
    assert said("--verbosity", "0") == []


def test_a_terminal_gets_a_bar():
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    with progress.shown(bars_on=(screen := Terminal()), lines_on=io.StringIO(), verbosity=1) as shown:
        shown.begin("Filling tables", 40, "rows")
    assert ("Filling tables:   0%" in screen.getvalue(), "0/40" in screen.getvalue()) == (True, True)
