from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError

from exercises.importing.converting import Converted, convert
from exercises.importing.files import MAX_BYTES, read_file
from exercises.importing.questions import UnusableError
from exercises.management.base import EngineCommand


class Command(EngineCommand):
    help = "Turn a Moodle XML, GIFT or Aiken file into templates. Names what is left out or changed, and why."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path, help="its format is told from its content")
        parser.add_argument("--out", required=True, metavar="DIR", type=Path, help="gets one file for each question")

    def handle(self, *args: str, **options: Any) -> None:
        path = options["file"]
        try:
            with path.open("rb") as file:
                found = read_file(file.read(MAX_BYTES + 1))
        except OSError as error:
            raise CommandError(f"cannot read {path}: {error.strerror}") from None
        except UnusableError as error:
            raise CommandError(f"{path}: {error}") from None
        if found.warning:
            self.stdout.write(f"warning: {found.warning}")
        imported = 0
        for number, question in enumerate(convert(found.questions), 1):
            if question.fault:
                self.stdout.write(f'left out: "{question.name}" (question {number}): {question.fault}')
                continue
            imported += 1
            earlier = "" if _write(question, options["out"]) else " (already there)"
            self.stdout.write(f"{question.id}.yaml  {question.name}{earlier}")
            for change in question.changes:
                self.stdout.write(f"    changed: {change}")
        if not imported:
            raise CommandError(f"{path}: no question could be imported")
        self.stdout.write(f"{found.format}: {imported} of {len(found.questions)} questions imported")


def _write(question: Converted, folder: Path) -> bool:
    """Write a question's files, and say whether it is new. A template that is there may be edited, so it stays."""
    path = folder / f"{question.id}.yaml"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in question.images.items():
            (folder / name).write_bytes(content)
        if path.exists():
            return False
        unfinished = path.with_suffix(".part")
        unfinished.write_text(question.source, encoding="utf-8")
        unfinished.replace(path)
    except OSError as error:
        raise CommandError(f"cannot write to {folder}: {error.strerror}") from None
    return True
