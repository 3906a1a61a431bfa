"""The commands that need only the engine, as real processes."""

import json
import os
import subprocess

import pytest

from tests.engine.made import text_of
from tests.engine.samples import MOTOR
from tests.services import OMII

T005 = {"problem": "T005", "givens": {"Pi": "3 kW", "ni": "1500 rpm", "i_I": 4, "eta": 0.95}}


@pytest.fixture
def omii(tmp_path):
    home = tmp_path / "home"
    home.mkdir()
    environment = os.environ | {"OMII_DATA_DIR": str(home / "data"), "HOME": str(home), "DATABASE_URL": "unusable"}

    def run(*arguments, stdin=b""):
        done = subprocess.run(
            [*OMII, *arguments],
            input=stdin,
            capture_output=True,
            cwd=home,
            env=environment,
            timeout=120,
        )
        assert list(home.iterdir()) == []
        assert len(done.stderr.splitlines()) == (1 if done.returncode else 0), done.stderr
        return done.returncode, done.stdout.decode(), done.stderr.decode()

    return run


def test_a_doubt_about_units_is_printed_and_fails_only_a_strict_check(omii, tmp_path):
    file = tmp_path / "motor.yaml"
    file.write_text(MOTOR.partition("examples:")[0], "utf-8")
    for options, status in (((), 0), (("--strict",), 1)):
        code, out, _ = omii("check_bank", str(file), "--variants", "5", *options)
        assert (code, "warning: line 11, steps.T: gives" in out) == (status, True)
    assert omii("check_bank", "T005", "--variants", "5", "--strict")[0] == 0


def test_solve_prints_the_worked_solution(omii):
    code, out, _ = omii("solve", "T005", "Pi=3kW", "ni=1500", "--lang", "en", "i_I=4", "eta=0,95")
    assert code == 0
    assert "72574.7 N·mm" in out


@pytest.mark.parametrize(
    ("arguments", "cause"), [(["T005", "eta=1,2"], "eta = 1.2 is impossible"), (["T005", "--seed", "x"], "--seed")]
)
def test_solve_fails_with_one_line(omii, arguments, cause):
    code, out, error = omii("solve", *arguments)
    assert (bool(code), out) == (True, "")
    assert cause in error


def test_batch_answers_each_line_in_order_and_no_bad_line_ends_it(omii):
    bad = {
        b"{": "not valid JSON",
        b"[]": "JSON object",
        b"\xff\xfa": "UTF-8",
        b"[" * 100_000: "nested",
        b"x" * 2_500_000: "longer than",
        b'{"problem": "T999"}': 'unknown problem "T999"',
        b'{"problem": "\\ud800"}': "unknown problem",
        b'{"problem": "T005", "seed": 1.5}': "whole number",
        b'{"problem": "T005", "include": [[]]}': "include",
        b'{"problem": "T005", "givens": {"ni": 0}}': "ni = 0 rpm is impossible",
        b'{"problem": "T005", "givens": {"ni": NaN}}': "finite",
        b'{"problem": "T005", "givens": {"ni": "3 kW"}}': "cannot read ni",
        b'{"problem": "T005", "answers": {"Mtee": "1"}}': 'did you mean "Mte"',
    }
    good = [
        T005 | {"answers": {"Mte": "72,57 Nm"}, "include": ["statement", "solution", "figure"]},
        {"problem": "T005", "givens": T005["givens"] | {"Pi": {"value": 3000, "unit": "W"}}},
        {"problem": "T005", "seed": 7},
        {"problem": " t005", "seed": 7.0, "lang": "RO"},
    ]
    code, out, _ = omii("batch", stdin=b"\r\n".join([*bad, *(json.dumps(request).encode() for request in good)]))
    *errors, full, sent_back, seeded, again = map(json.loads, out.splitlines())
    assert code == 0
    for cause, reply in zip(bad.values(), errors, strict=True):
        assert cause in reply["error"]
    assert full["givens"]["Pi"] == sent_back["givens"]["Pi"] == {"value": 3, "unit": "kW"}
    assert full["answers"] == {"Mte": {"value": pytest.approx(72574.654), "unit": "N*mm"}}
    assert full["marks"] == {"Mte": {"status": "correct", "credit": 1, "read": 72570, "slip": None, "message": ""}}
    assert full["score"] == 1
    assert "72574,7" in full["solution"]
    assert "7257" not in full["statement"]
    assert full["figure"].startswith("<svg")
    assert seeded == again


def test_check_bank_reports_every_file_and_fails_with_the_first_cause(omii, tmp_path):
    (tmp_path / "good.yaml").write_text(text_of({"a": {"range": [1, 900]}}, {"y": "2*a"}), "utf-16")
    (tmp_path / "bad.yaml").write_text(text_of({"a": {"range": [1, 900]}}, {"y": "2*b"}))
    names = [str(tmp_path / name) for name in ("bad.yaml", "absent.yaml", "good.yaml")]
    code, out, error = omii("check_bank", *names, "T005", "--variants", "5")
    assert code == 1
    assert "2 of 4 failed. bad.yaml, line 8, steps.y" in error
    assert all(line in out for line in ("cannot read", "X  ok", "T005  ok"))


def test_check_bank_passes_a_sound_problem(omii):
    code, out, _ = omii("check_bank", "T005")
    assert (code, out.splitlines()[-1]) == (0, "1 checked, all passed")


def test_contact_sheets_writes_an_image_for_each_group_of_problems(omii, tmp_path):
    folder = tmp_path / "sheets"
    code, out, _ = omii("contact_sheets", "T005", "T105", "T106", "--seeds=1", "--per-sheet=2", f"--out={folder}")
    assert (code, out.splitlines()) == (0, [str(folder / "T005-T105.png"), str(folder / "T106.png")])
    assert [path.read_bytes()[:4] for path in folder.iterdir()] == [b"\x89PNG"] * 2


def test_contact_sheets_says_when_there_is_nothing_to_draw(omii, tmp_path):
    code, _, error = omii("contact_sheets", "T001", f"--out={tmp_path}")
    assert code == 1
    assert "add --text" in error
    assert omii("contact_sheets", "T001", "--text", "--seeds=1", f"--out={tmp_path}")[1] == f"{tmp_path / 'T001.png'}\n"
