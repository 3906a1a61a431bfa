"""The secret key that opens encrypted backups, in a file of the form that `age-keygen` writes."""

import codecs
import getpass
import re
import sys
import warnings
from pathlib import Path

import pyrage
from pyrage.x25519 import Identity

from omii.backups.archive import BackupError
from omii.backups.encryption import is_encrypted

MAX_BYTES = 100_000
SHORTEST_PASSPHRASE = 12

_SECRET = re.compile(r"AGE-SECRET-KEY-1[0-9A-Z]*", re.IGNORECASE)


def new_key(passphrase: str = "") -> tuple[str, bytes]:
    """A public key, and the content of its secret key's file."""
    key = Identity.generate()
    content = f"# This opens OMII's encrypted backups.\n# public key: {key.to_public()}\n{key}\n".encode()
    return str(key.to_public()), pyrage.passphrase.encrypt(content, passphrase, armored=True) if passphrase else content


def choose_passphrase() -> str:
    passphrase = _ask("Passphrase for the key: ")
    if len(passphrase) < SHORTEST_PASSPHRASE:
        raise BackupError(f"a passphrase needs at least {SHORTEST_PASSPHRASE} characters")
    if _ask("The same again: ") != passphrase:
        raise BackupError("the two passphrases differ")
    return passphrase


def read_keys(name: str) -> list[Identity]:
    """Read the secret keys from a file, or from standard input for `-`. No message quotes what was read."""
    if _SECRET.search(name):
        raise BackupError("--key takes the name of the key's file, since others can see a command line")
    if name == "-":
        name, content = "the input", sys.stdin.buffer.read(MAX_BYTES + 1)
    else:
        with Path(name).expanduser().open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        raise BackupError(f"{name} is too large to be a key's file")
    # Windows may have saved it again, in its own encodings.
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        content = content.decode("utf-16", "replace").encode()
    content = content.removeprefix(codecs.BOM_UTF8).lstrip()
    if is_encrypted(content):
        content = _unlocked(content, name)
    try:
        keys = [Identity.from_str(text.upper()) for text in _SECRET.findall(content.decode(errors="replace"))]
    except pyrage.IdentityError:
        raise BackupError(f"the key in {name} is mistyped or cut short") from None
    if not keys:
        raise BackupError(f"{name} holds no secret key; give the file that `omii backup_key` wrote")
    return keys


def _unlocked(content: bytes, name: str) -> bytes:
    passphrase = _ask(f"Passphrase of {name}: ")
    # The library refuses work that a trial of a few milliseconds says is too slow, which a busy machine can upset.
    for _try in range(20):
        try:
            return bytes(pyrage.passphrase.decrypt(content, passphrase))
        except pyrage.DecryptError as error:
            if "Excessive work" not in str(error):
                raise BackupError(f"the passphrase does not open {name}: it is wrong, or the file is damaged") from None
    raise BackupError(f"this machine is too slow to open {name}; open it on another, with `age --decrypt`")


def _ask(prompt: str) -> str:
    """Ask at the terminal without showing what is typed. With no terminal, read a line of standard input."""
    try:
        with warnings.catch_warnings(action="ignore", category=getpass.GetPassWarning):
            return getpass.getpass(prompt)
    except EOFError:
        raise BackupError("a passphrase is needed, and there is no terminal to ask at") from None
