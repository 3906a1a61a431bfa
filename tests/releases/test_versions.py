"""These read no file of today's bank, whose problems may get new versions."""

import hashlib
import json

import pytest

from exercises.engine.loading import load_stored, load_template
from exercises.engine.solving import solve
from exercises.illustration import illustrate
from tests.releases.pins import RELEASES, differences, read
from tests.releases.versions import key_of


def distinct_versions():
    """By release and id. A version that is pinned just as an earlier release pinned it is checked only once."""
    found = {}
    for release in RELEASES:
        for key, version in read(release, "versions").items():
            if version not in found.values():
                found[f"{release}-{key}"] = version
    return found


VERSIONS = distinct_versions()


def assert_same_keys(problem, version):
    for variant in version["variants"]:
        today = key_of(problem, variant["givens"], variant["parts"])
        assert differences(variant["key"], today) == {}, variant["givens"]


def test_all_of_the_first_bank_is_pinned():
    assert len(read("0.1.0", "versions")) == 158


@pytest.mark.parametrize("name", VERSIONS)
def test_a_stored_version_keeps_its_digest_and_its_keys(name):
    version = VERSIONS[name]
    problem = load_stored(json.loads(version["filled"]))
    filled = json.dumps(problem.template.as_data(), ensure_ascii=False)
    assert json.loads(filled) == json.loads(version["filled"])
    assert hashlib.sha256(filled.encode()).hexdigest() == version["digest"]
    drawing = illustrate(solve(problem, version["variants"][0]["givens"]), "ro", solved=True)
    assert bool(drawing) == bool(json.loads(filled).get("figure"))
    assert_same_keys(problem, version)


@pytest.mark.parametrize("name", VERSIONS)
def test_a_template_file_of_a_release_keeps_its_meaning(name):
    assert_same_keys(load_template(VERSIONS[name]["source"]), VERSIONS[name])
