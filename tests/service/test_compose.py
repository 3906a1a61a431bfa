"""What can be known of the container files with no Docker engine."""

import os
import re
import shutil
import subprocess

import pytest
import yaml

from tests.service.cluster import SERVICES
from tests.services import ROOT, find, need

REQUIRED = {"OMII_URL": "https://omii.test", "OMII_TLS": "internal", "OMII_DB_PASSWORD": "chosen"}


@pytest.fixture
def compose_config(tmp_path):
    """Compose's own reading of the file, with the example's .env filled in."""
    plugin = find("docker") and subprocess.run(["docker", "compose", "version"], capture_output=True).returncode == 0
    program = ["docker", "compose"] if plugin else [need("docker-compose")]
    for name in ("docker-compose.yml", "Dockerfile"):
        shutil.copy(ROOT / name, tmp_path)

    def read(values):
        example = (ROOT / "deploy" / "example.env").read_text()
        (tmp_path / ".env").write_text(re.sub(r"(?m)^(\w+)=$", lambda m: m[0] + values.get(m[1], ""), example))
        env = {name: value for name, value in os.environ.items() if not name.startswith("OMII_")}
        return subprocess.run([*program, "config"], cwd=tmp_path, env=env, capture_output=True, text=True)

    return read


def test_compose_accepts_the_file(compose_config):
    done = compose_config(REQUIRED)
    assert done.returncode == 0, done.stderr
    services = yaml.safe_load(done.stdout)["services"]
    assert set(services) == {"prepare", "web", "worker", "scheduler", "db", "redis", "proxy"}
    assert services["web"]["environment"]["PGPASSWORD"] == services["db"]["environment"]["POSTGRES_PASSWORD"]


@pytest.mark.parametrize(("stated", "port"), [("", 443), ("8443", 8443)])
def test_the_proxy_s_port_is_published(compose_config, stated, port):
    proxy = yaml.safe_load(compose_config(REQUIRED | {"OMII_PORT": stated}).stdout)["services"]["proxy"]
    pairs = [(int(each["published"]), each["target"]) for each in proxy["ports"]]
    assert (pairs, proxy["environment"]["OMII_PORT"]) == ([(80, 80), (port, port), (port, port)], str(port))


def test_there_is_no_default_password(compose_config):
    done = compose_config(REQUIRED | {"OMII_DB_PASSWORD": ""})
    assert done.returncode != 0
    assert "choose a database password" in done.stderr


def test_only_the_proxy_is_reachable_and_every_lasting_service_is_watched():
    assert [name for name, service in SERVICES.items() if "ports" in service] == ["proxy"]
    assert [name for name, service in SERVICES.items() if "healthcheck" not in service] == ["prepare"]
    assert [name for name, service in SERVICES.items() if service["restart"] != "unless-stopped"] == ["prepare"]


def test_the_image_does_not_run_as_root():
    last_stage = (ROOT / "Dockerfile").read_text().rpartition("\nFROM ")[2]
    assert re.findall(r"(?m)^USER (\S+)", last_stage) == ["omii"]


def test_every_variable_is_documented_and_reaches_the_containers():
    def variables(*paths):
        return {name for path in paths for name in re.findall(r"\bOMII_[A-Z_]*[A-Z]", path.read_text())}

    read = variables(*ROOT.glob("omii/**/*.py"), *ROOT.glob("exercises/**/*.py"))
    assert variables(ROOT / "docs" / "settings.md") == read | variables(ROOT / "docker-compose.yml")
    assert read - set(SERVICES["web"]["environment"]) == {"OMII_DEBUG", "OMII_DEMO"}
