"""The size limit of deploy/Caddyfile and the address that it passes on, in a real Caddy."""

import http.client
import json
import os
import subprocess
from contextlib import closing, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from django.conf import settings

from omii.site.ip_addresses import client_address
from tests.services import ROOT, free_port, need, wait_until

pytestmark = pytest.mark.service


class Counter(BaseHTTPRequestHandler):
    """Stands for the site, and replies with the size of the body that reached it."""

    def do_POST(self):
        size = len(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.forwarded_for = ",".join(self.headers.get_all("X-Forwarded-For", []))
        self.send_response(200)
        self.end_headers()
        self.wfile.write(str(size).encode())


@pytest.fixture
def post(tmp_path):
    program, port, site = need("caddy"), free_port(), ThreadingHTTPServer(("127.0.0.1", 0), Counter)
    text = (ROOT / "deploy" / "Caddyfile").read_text().replace("\ttls {$OMII_TLS}\n", "")
    (tmp_path / "Caddyfile").write_text(text.replace("{\n", "{\n\tdefault_bind 127.0.0.1\n", 1))
    env = {"OMII_URL": f"http://127.0.0.1:{port}", "OMII_UPSTREAMS": f"127.0.0.1:{site.server_port}"}
    env |= dict.fromkeys(("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"), str(tmp_path))

    def send(size, accept="*/*", headers=None):
        with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
            # A refusal comes before the body has all been sent.
            with suppress(BrokenPipeError, ConnectionResetError):
                connection.request("POST", "/", bytes(size), {"Accept": accept} | (headers or {}))
            reply = connection.getresponse()
            return reply.status, reply.read().decode()

    send.site = site
    Thread(target=site.serve_forever).start()
    with site, subprocess.Popen([program, "run", "--config", tmp_path / "Caddyfile"], env=os.environ | env) as caddy:
        try:
            wait_until(lambda: send(1), what="the proxy")
            yield send
        finally:
            caddy.kill()
            site.shutdown()


def test_the_proxy_names_the_same_limit_as_the_site(post):
    assert settings.MAX_REQUEST_BYTES == 100_000_000
    assert post(100_000_000) == (200, "100000000")
    status, page = post(100_000_001, "text/html")
    assert (status, "at most 100 MB" in page, "cel mult 100 MB" in page) == (413, True, True)
    status, text = post(100_000_001)
    assert (status, json.loads(text)["limit"]) == (413, 100_000_000)


def test_an_address_that_the_browser_claims_does_not_pass_the_proxy(post, rf, settings):
    settings.PROXIES = 1
    post(1, headers={"X-Forwarded-For": "192.0.2.5"})
    request = rf.get("/", REMOTE_ADDR="10.0.0.1", HTTP_X_FORWARDED_FOR=post.site.forwarded_for)
    assert str(client_address(request)) == "127.0.0.1"
