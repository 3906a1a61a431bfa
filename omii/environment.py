"""Reads the environment for the settings. docs/settings.md lists the variables."""

import os
import re
import secrets
import ssl
import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

PACKAGE = Path(__file__).resolve().parent
# A wheel carries these folders inside the package; a checkout has them beside it.
ASSETS = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent

_DATABASE_FORM = "DATABASE_URL must look like postgres://user:password@host/name, with the password percent-encoded"


def flag(name: str) -> bool:
    return os.environ.get(name, "").lower() in ("1", "true", "yes", "on")


def _whole_number(name: str, allowed: range, wanted: str) -> int | None:
    """The variable's value, or None if it is not set. `wanted` ends the complaint about any other text."""
    text = os.environ.get(name, "").strip()
    if text and not (re.fullmatch("[0-9]{1,9}", text) and int(text) in allowed):
        raise ImproperlyConfigured(f"{name} must be a whole number {wanted}")
    return int(text) if text else None


def count(name: str) -> int | None:
    return _whole_number(name, range(1, 257), "from 1 to 256")


def megabytes(name: str, default: int) -> int:
    """A size that is given in MB, in bytes."""
    size = _whole_number(name, range(10**7), f"of megabytes, such as {default}")
    return (default if size is None else size) * 10**6


def days(name: str, default: int) -> int:
    return _whole_number(name, range(1, 10**5), f"of days, such as {default}") or default


def institution() -> str:
    return os.environ.get("OMII_INSTITUTION", "")


def site_url() -> str:
    """The site's public address, as in a browser's Origin header. deploy/proxy.sh reads it by the same rule."""
    url = os.environ.get("OMII_URL", "").strip().rstrip("/").lower()
    if url and not re.fullmatch(r"https?://([a-z0-9._-]+|\[[0-9a-f:]+\])(:[1-9][0-9]{0,4})?", url):
        raise ImproperlyConfigured("OMII_URL must look like https://omii.example.edu, with no path")
    return url.removesuffix(":443" if url.startswith("https") else ":80")


def allowed_hosts(url: str) -> list[str]:
    """The names that the site answers to. With no public address it serves one room's network, by any name."""
    return [re.sub(r":[0-9]+$", "", urlsplit(url).netloc), "localhost", "127.0.0.1"] if url else ["*"]


def proxies(url: str) -> int:
    """How many proxies stand before the site. With https there is one, since the site itself speaks only http."""
    number = _whole_number("OMII_PROXIES", range(10), "from 0 to 9")
    return int(url.startswith("https://")) if number is None else number


def time_zone() -> str:
    name = os.environ.get("OMII_TIME_ZONE", "").strip() or "Europe/Bucharest"
    try:
        return ZoneInfo(name).key
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ImproperlyConfigured(f"OMII_TIME_ZONE: this machine knows no time zone {name!r}") from None


def data_dir() -> Path:
    default = Path(os.environ.get("XDG_DATA_HOME") or "~/.local/share") / "omii"
    path = Path(os.environ.get("OMII_DATA_DIR") or default).expanduser().resolve()
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
        (path / "cache").mkdir(exist_ok=True)
        tempfile.TemporaryFile(dir=path).close()
    except OSError as error:
        raise ImproperlyConfigured(f"cannot use {path} as OMII_DATA_DIR: {error.strerror}") from None
    return path


def secret_key(folder: Path) -> str:
    """The key that signs sessions and codes. Unless the environment gives it, it is made once and kept as a file."""
    if key := os.environ.get("OMII_SECRET_KEY"):
        return key
    path = folder / "secret_key"
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            try:
                os.link(draft.name, path)
            except FileExistsError:
                pass  # Another process was first; its key is the key.
            except OSError:
                path.write_text(Path(draft.name).read_text())  # A file system without hard links.
    return path.read_text().strip()


def database(folder: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL")
    config: dict[str, Any]
    try:
        config = dict(dj_database_url.parse(url)) if url else {"ENGINE": "django.db.backends.sqlite3"}
    except ValueError:
        raise ImproperlyConfigured(_DATABASE_FORM) from None
    if config["ENGINE"] == "django.db.backends.postgresql" and config["NAME"]:
        config["OPTIONS"] = {"connect_timeout": 10, "prepare_threshold": 2, **config.get("OPTIONS", {})}
        if config["OPTIONS"]["prepare_threshold"] == "never":
            config["OPTIONS"]["prepare_threshold"] = None
    elif config["ENGINE"] != "django.db.backends.sqlite3" or config.get("NAME") == ":memory:":
        raise ImproperlyConfigured(_DATABASE_FORM)
    else:
        config.setdefault("NAME", folder / "omii.sqlite3")
        # Writers queue for the lock from the start of a transaction, so none fails half way with "locked".
        config["OPTIONS"] = {"transaction_mode": "IMMEDIATE", "timeout": 60, "init_command": "PRAGMA journal_mode=WAL"}
    return config | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}


def broker_url() -> str:
    name = "OMII_BROKER_URL" if os.environ.get("OMII_BROKER_URL") else "REDIS_URL"
    url = os.environ.get(name) or "filesystem://"
    if not re.match(r"[a-z+]+://", url):
        raise ImproperlyConfigured(f"{name} must look like redis://:password@host:6379/0")
    # Celery takes several addresses, to try in turn.
    return ";".join(_checking_certificate(each) if each.startswith("rediss://") else each for each in url.split(";"))


def _checking_certificate(url: str) -> str:
    """Add the options that make Celery check the certificate of Redis, unless the address states them itself."""
    address, _, query = url.partition("?")
    options = {"ssl_cert_reqs": "required", "ssl_ca_certs": ca_file(), **dict(parse_qsl(query))}
    if options["ssl_cert_reqs"] not in ("none", "CERT_NONE"):
        options.setdefault("ssl_check_hostname", "true")
    return f"{address}?{urlencode({name: value for name, value in options.items() if value})}"


def ca_file() -> str:
    """The certificates of private authorities, which are trusted beside the system's for Redis and mail."""
    if not (name := os.environ.get("OMII_CA_FILE", "").strip()):
        return ""
    path = Path(name).expanduser().resolve()
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT).load_verify_locations(path)
    except OSError as error:
        cause = "it holds no certificate in PEM form" if isinstance(error, ssl.SSLError) else error.strerror
        raise ImproperlyConfigured(f"cannot use {path} as OMII_CA_FILE: {cause}") from None
    return str(path)


def file_broker(folder: Path) -> dict[str, Any]:
    """Options for kombu's file transport, which carries tasks where there is no Redis."""
    queue = folder / "cache" / "queue"
    (queue / "messages").mkdir(parents=True, exist_ok=True)
    return {
        "data_folder_in": str(queue / "messages"),
        "data_folder_out": str(queue / "messages"),
        "control_folder": str(queue / "control"),
        "polling_interval": 0.2,
    }
