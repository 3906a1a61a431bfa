import csv
import io
import subprocess
import sys

import pytest
from django.core.management import CommandError, call_command
from PIL import Image, ImageDraw

from exercises import scanning
from exercises.scanning.samples.piles import write_pile
from tests.scanning.shaft import CODES, RIGHT


def test_a_disordered_pile_gives_each_sheet_once_and_names_the_rest(folder, scan, tmp_path):
    first, second = Image.fromarray(scan()), Image.fromarray(scan(RIGHT | {"b": "73,33", "R": ""}, code=CODES[1]))
    blank, foreign = (Image.new("L", (1240, 1754), 250) for _ in range(2))
    ImageDraw.Draw(foreign).text((100, 300), "Minutes of the meeting\n" * 9, font_size=60)
    write_pile([second.rotate(180), blank, first, foreign], tmp_path / "pile.pdf")
    first.save(tmp_path / "again.jpg")
    (tmp_path / "cut.png").write_bytes(b"\x89PNG\r\n")
    arguments = ["read_scans", "pile.pdf", "cut.png", "again.jpg", "--sheets", folder, "--out", "read.csv"]
    done = subprocess.run(
        [sys.executable, "-c", "from omii.cli import main; main()", *arguments],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=True,
    )
    assert done.stderr.splitlines() == [
        "cut.png: set aside. It is damaged or cut short. Scan it again.",
        "pile.pdf, page 2: set aside. The page is blank.",
        "pile.pdf, page 4: set aside. No sheet's code could be read on the page.",
        f"again.jpg, page 1: page 1 of sheet {CODES[0]} came twice, and counts once.",
        f"Sheet {CODES[2]} is missing.",
    ]
    heading, *rows = csv.reader(io.StringIO((tmp_path / "read.csv").read_text("utf-8")))
    assert heading == ["code", "position", "answer", "text", "status", "review"]
    assert rows[:5] == [[CODES[0], "1", key, text, "correct", "no"] for key, text in RIGHT.items()]
    assert [CODES[1], "1", "R", "", "blank", "no"] in rows
    assert [row for row in rows if row[-1] == "yes"] == [[CODES[1], "1", "b", "73,33", "wrong", "yes"]]
    assert len(rows) == 12


def test_a_failure_names_its_cause(folder, tmp_path, monkeypatch):
    def run(file=folder / "layout.json", sheets=folder, out=tmp_path / "read.csv"):
        with pytest.raises(CommandError) as error:
            call_command("read_scans", file, sheets=sheets, out=out)
        return str(error.value)

    assert "there is no file" in run(file=tmp_path / "typo.pdf")
    assert "layout.json" in run(sheets=tmp_path)
    assert "cannot write" in run(out=tmp_path / "nowhere" / "read.csv")
    assert "would overwrite" in run(out=folder / "sheets.pdf")
    monkeypatch.setattr(scanning, "_LIBRARIES", ("not_installed",))
    assert "omii[scan]" in run()


def test_the_site_starts_without_the_extra(tmp_path, monkeypatch):
    monkeypatch.setenv("OMII_DATA_DIR", str(tmp_path))
    program = f"""
import os, sys
sys.modules.update(dict.fromkeys({scanning._LIBRARIES}))
os.environ["DJANGO_SETTINGS_MODULE"] = "omii.settings"
import django
django.setup()
import omii.urls, exercises.scanning.settling, exercises.management.commands.read_scans
print(exercises.scanning.is_installed())
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout == "False\n", done.stderr
