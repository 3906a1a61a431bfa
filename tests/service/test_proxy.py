"""deploy/proxy.sh, with the command, health check and capabilities that Compose gives it, and a real Caddy."""

import os
import subprocess
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from random import Random
from threading import Thread

import pytest
from django.core.exceptions import ImproperlyConfigured

from omii import environment
from tests.service.cluster import SERVICES, copy_proxy_files
from tests.services import free_port, need, running, wait_until

pytestmark = pytest.mark.service
PROXY = SERVICES["proxy"]


class Site(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(b"ok\n" if self.path == "/healthz" else b"another page")

    def log_message(self, *_):
        pass


class Proxy:
    def __init__(self, folder, upstream):
        self.folder, self.port = folder, free_port()
        copy_proxy_files(folder)
        self.env = os.environ | dict.fromkeys(("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"), str(folder))
        self.env |= {"OMII_TLS": "internal", "OMII_UPSTREAMS": upstream, "OMII_PORT": str(self.port)}
        self.env["OMII_URL"] = f"https://omii.test:{self.port}"
        self.command = self.local(PROXY["command"])

    def local(self, words):
        return [word.replace("/etc/caddy", str(self.folder)) for word in words]

    def run(self, command, **env):
        return subprocess.run(command, env=self.env | env, capture_output=True, text=True, timeout=60)

    def check(self):
        return self.run(self.local(PROXY["healthcheck"]["test"][1:]))

    @contextmanager
    def started(self, command):
        need("caddy"), need("curl")
        with running(command, env=self.env, stderr=subprocess.DEVNULL):
            yield


@pytest.fixture
def proxy(tmp_path):
    with ThreadingHTTPServer(("127.0.0.1", 0), Site) as site:
        Thread(target=site.serve_forever, args=[0.01]).start()
        yield Proxy(tmp_path, f"127.0.0.1:{site.server_port}")
        site.shutdown()


@pytest.fixture
def address_for_caddy(proxy):
    """Runs the script up to the point where Caddy would start, and gives the address or the complaint."""
    (proxy.folder / "caddy").write_text('#!/bin/sh\nprintf %s "$OMII_URL"')
    (proxy.folder / "caddy").chmod(0o755)

    def read(url, port=443):
        done = proxy.run(proxy.command, OMII_URL=url, OMII_PORT=str(port), PATH=f"{proxy.folder}:{os.environ['PATH']}")
        return done.stderr if done.returncode else done.stdout

    return read


@pytest.mark.parametrize("url", ["HTTPS://Omii.Test:{port}/", "https://127.0.0.2:{port}"])
def test_the_site_is_served_however_its_address_is_written(proxy, url):
    proxy.env["OMII_URL"] = url.format(port=proxy.port)
    with proxy.started(proxy.command):
        assert wait_until(lambda: proxy.check().returncode == 0, what="a healthy proxy")


def test_the_health_check_notices_an_empty_200(proxy):
    only_the_root = f"https://omii.test:{proxy.port}/"
    command = ["env", f"OMII_URL={only_the_root}", "caddy", "run", "--config", proxy.folder / "Caddyfile"]
    with proxy.started(command):
        # Until Caddy has its certificate, it is curl that fails.
        done = wait_until(lambda: (done := proxy.check()).stderr[:5] != "curl:" and done, what="an answer")
    assert (done.returncode, done.stderr.split("answered: ")[1]) == (1, "an empty page\n")


def test_files_that_only_their_owner_and_group_may_read_do_not_stop_the_proxy(proxy):
    is_root = os.geteuid() == 0
    for name in ("Caddyfile", "proxy.sh"):
        # Only root can give a file away. A file that its owner may not read is barred by the same check.
        (proxy.folder / name).chmod(0o640 if is_root else 0)
        if is_root:
            os.chown(proxy.folder / name, 1000, 1000)

    def as_in_a_container(capabilities, command):
        kept = ",".join(["-all", *(f"+{name.lower()}" for name in capabilities)])
        root = [] if is_root else [need("unshare"), "--user", "--map-root-user"]
        return [*root, need("setpriv"), f"--bounding-set={kept}", "--inh-caps=-all", *command]

    assert PROXY["cap_drop"] == ["ALL"]
    assert "Permission denied" in proxy.run(as_in_a_container([], proxy.command)).stderr
    check = as_in_a_container(PROXY["cap_add"], proxy.local(PROXY["healthcheck"]["test"][1:]))
    with proxy.started(as_in_a_container(PROXY["cap_add"], proxy.command)):
        assert wait_until(lambda: proxy.run(check).returncode == 0, what="a healthy proxy")


def test_the_proxy_and_the_site_read_any_spelling_as_the_address_that_a_browser_sends(address_for_caddy, monkeypatch):
    random = Random(23)
    for _ in range(40):
        scheme, usual = random.choice([("https", 443), ("http", 80)])
        host = random.choice(["omii.example.edu", "a-1.ro", "192.0.2.80", "[2001:db8::443]"])
        port = random.choice([usual, usual, 8443, 4430, 8080])
        origin = f"{scheme}://{host}" + (f":{port}" if port != usual else "")
        typed = origin + random.choice(["", f":{port}"] if port == usual else [""]) + "/" * random.randrange(3)
        typed = "".join(random.choice([letter, letter.upper()]) for letter in typed)
        typed = random.choice(["", " "]) + typed + random.choice(["", " ", "\r", "\n"])
        monkeypatch.setenv("OMII_URL", typed)
        assert (address_for_caddy(typed, port), environment.site_url()) == (origin, origin), typed


@pytest.mark.parametrize(
    "url", ["omii.test", "https://omii.test/om2", "https://omii.test?a", "https://a:0443", "https://a\nhttps://b"]
)
def test_both_refuse_an_address_with_a_path_or_another_fault(address_for_caddy, monkeypatch, url):
    monkeypatch.setenv("OMII_URL", url)
    with pytest.raises(ImproperlyConfigured, match="with no path") as refusal:
        environment.site_url()
    assert address_for_caddy(url) == f"proxy: {refusal.value}\n"


def test_a_port_that_is_not_published_is_named(address_for_caddy):
    assert "set OMII_PORT=8443" in address_for_caddy("https://omii.test:8443")
    assert "set OMII_PORT=443" in address_for_caddy("https://omii.test", 8443)
