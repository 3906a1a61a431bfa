"""The `age` program, which is another implementation of the format, is the judge of what is written."""

import io
import re
import subprocess
import zipfile
from random import Random

import pytest
from django.core.management import CommandError, call_command
from hypothesis import given
from hypothesis import settings as trials
from hypothesis import strategies as st
from pyrage.x25519 import Identity

from omii.backups import keys
from omii.backups.archive import BackupError
from omii.backups.encryption import decrypt, encrypting
from omii.backups.latest import last_backup
from omii.backups.progress import Progress
from tests.backups.filling import CONTENT, FILE
from tests.backups.looking import everything
from tests.cast import person
from tests.services import need

KEY = Identity.generate()
PIECE = 64 * 1024
"""The format seals this many bytes at a time."""
PLAIN = Random(1).randbytes(3 * PIECE)


def encrypted(data):
    out = io.BytesIO()
    with encrypting(out.write, [str(KEY.to_public())]) as write:
        write(data)
    return out.getvalue()


def decrypted(data):
    decrypt(io.BytesIO(data), out := io.BytesIO(), [KEY], "site.age", Progress())
    return out.getvalue()


def make_key(path, *options):
    call_command("backup_key", str(path), *options, stdout=(said := io.StringIO()))
    assert "AGE-SECRET" not in said.getvalue()
    return re.search(r"(?m)^OMII_BACKUP_PUBLIC_KEY=(age1\w+)$", said.getvalue())[1]


def age(*arguments, **options):
    return subprocess.run([need("age"), *arguments], capture_output=True, check=True, **options).stdout


SEALED = encrypted(PLAIN)


@pytest.mark.parametrize("size", [0, 1, PIECE, PIECE + 1])
def test_age_opens_what_we_write_and_we_open_what_it_writes(size, tmp_path):
    (tmp_path / "key").write_text(str(KEY))
    assert age("-d", "-i", tmp_path / "key", input=encrypted(PLAIN[:size])) == PLAIN[:size]
    assert decrypted(age("-r", str(KEY.to_public()), input=PLAIN[:size])) == PLAIN[:size]


@trials(max_examples=100, derandomize=True, deadline=None)
@given(st.integers(0, 300) | st.integers(0, len(SEALED) - 1), st.integers(0, 7))
def test_any_changed_bit_and_any_cut_is_refused(place, bit):
    changed = bytearray(SEALED)
    changed[place] ^= 1 << bit
    for data in (changed, SEALED[:place], SEALED[: -PIECE - 16], SEALED + b"x"):
        with pytest.raises(BackupError, match="damaged"):
            decrypted(data)


@pytest.mark.parametrize("size", [1, len(PLAIN)])
def test_a_failed_write_keeps_its_cause_even_when_it_is_the_last(size):
    class Full(io.BytesIO):
        def write(self, data):
            raise OSError(28, "No space left on device")

    with pytest.raises(OSError, match="No space left"), encrypting(Full().write, [str(KEY.to_public())]) as write:
        write(PLAIN[:size])
    with pytest.raises(OSError, match="No space left"):
        decrypt(io.BytesIO(encrypted(PLAIN[:size])), Full(), [KEY], "site.age", Progress())


def test_an_encrypted_backup_comes_back_only_whole_and_with_its_key(attempt, tmp_path, settings):
    key, spare, other, path = (tmp_path / name for name in ("key", "spare", "other", "site.zip.age"))
    with pytest.raises(CommandError, match="would not be encrypted"):
        call_command("backup", str(path))
    settings.BACKUP_PUBLIC_KEYS = [make_key(key), make_key(spare)]
    make_key(other)
    before = everything()
    call_command("backup", str(path))
    assert (last_backup().size, last_backup().encrypted, last_backup().scheduled) == (path.stat().st_size, True, False)
    assert zipfile.ZipFile(io.BytesIO(age("-d", "-i", spare, path))).read(f"files/{FILE}") == CONTENT
    assert (key.stat().st_mode & 0o777, path.stat().st_mode & 0o777) == (0o600, 0o600)

    person("latecomer")
    changed, whole = everything(), path.read_bytes()
    secret = key.read_text().split()[-1]
    for content, options, cause in [
        (whole, [], "is encrypted; name the file of its secret key with --key"),
        (whole, ["--key", other], "this key does not open"),
        (whole, ["--key", secret], "takes the name of the key's file"),
        (whole[:-1], ["--key", key], "altered or cut short"),
        (whole[:900] + bytes([whole[900] ^ 1]) + whole[901:], ["--key", key], "altered or cut short"),
    ]:
        (tmp_path / "tried").write_bytes(content)
        with pytest.raises(CommandError, match=cause) as refusal:
            call_command("restore", str(tmp_path / "tried"), "--force", *map(str, options))
        assert secret not in str(refusal.value)
    assert everything() == changed
    call_command("restore", str(path), "--force", "--key", str(key))
    assert everything() == before


def test_an_encrypted_file_is_replaced_only_if_it_is_this_site_s_backup(empty, tmp_path, settings):
    settings.BACKUP_PUBLIC_KEYS = [make_key(tmp_path / "key")]
    (tmp_path / "theirs.age").write_bytes(SEALED)
    for _ in range(2):
        call_command("backup", str(tmp_path / "ours.age"))
    with pytest.raises(CommandError, match="not a backup that this site has on record"):
        call_command("backup", str(tmp_path / "theirs.age"))
    with pytest.raises(CommandError, match="may open earlier backups"):
        make_key(tmp_path / "key")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_key_is_read_as_people_keep_it(encoding, tmp_path):
    (tmp_path / "key").write_text(f"# cheia facultății\r\n\r\n  {str(KEY).lower()} \r\n", encoding)
    assert [str(key) for key in keys.read_keys(str(tmp_path / "key"))] == [str(KEY)]


def test_a_file_with_no_whole_key_is_refused_without_being_quoted(tmp_path):
    for text, cause in [(str(KEY)[:-1], "mistyped"), (str(KEY.to_public()), "no secret key"), ("x" * 10**6, "large")]:
        (tmp_path / "key").write_text(text)
        with pytest.raises(BackupError, match=cause) as refusal:
            keys.read_keys(str(tmp_path / "key"))
        assert text[20:40] not in str(refusal.value)


def test_a_locked_key_opens_only_with_its_passphrase(tmp_path, monkeypatch):
    right, key = "trei roți dințate", tmp_path / "key"
    typed = iter(["short", right, "trei roti dintate", right, right, "trei roti dintate", right])
    monkeypatch.setattr("getpass.getpass", lambda prompt: next(typed))
    for cause in ("at least 12 characters", "passphrases differ"):
        with pytest.raises(CommandError, match=cause):
            make_key(key, "--passphrase")
    public = make_key(key, "--passphrase")
    assert "AGE-SECRET" not in key.read_text()
    with pytest.raises(BackupError, match="the passphrase does not open"):
        keys.read_keys(str(key))
    assert [str(each.to_public()) for each in keys.read_keys(str(key))] == [public]
