from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError

from exercises.catalogue import built_in, files
from exercises.engine.text import LANGUAGES
from exercises.engine.variants import draw
from exercises.illustration import illustrate
from exercises.management.base import EngineCommand
from exercises.typesetting.compiler import to_png
from exercises.typesetting.markup import question_markup, solution_markup
from exercises.typesetting.source import string

_PAGE = "#set page(width: {width}mm, height: auto, margin: 8mm)\n#set text(size: 10pt)\n"


class Command(EngineCommand):
    help = "Render built-in problems at several seeds as PNG images, to be looked over."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("ids", metavar="ID", nargs="*", help="default: the whole bank")
        parser.add_argument("--out", type=Path, required=True, metavar="DIR")
        parser.add_argument("--seeds", type=int, default=3, metavar="N", help="variants a problem (default: 3)")
        parser.add_argument("--per-sheet", type=int, default=4, metavar="N", help="problems an image (default: 4)")
        parser.add_argument("--text", action="store_true", help="statement and worked solution, not only drawings")
        parser.add_argument("--lang", choices=LANGUAGES, default="ro")

    def handle(self, *args: str, **options: Any) -> None:
        if not (1 <= options["seeds"] <= 20 and 1 <= options["per_sheet"] <= 20):
            raise CommandError("--seeds and --per-sheet must be from 1 to 20")
        ids = [built_in(name).id for name in options["ids"] or files()]
        ids = [name for name in ids if options["text"] or built_in(name).figure]
        if not ids:
            raise CommandError("none of these problems has a drawing; add --text to render their wording")
        row = _text if options["text"] else _drawings
        for start in range(0, len(ids), options["per_sheet"]):
            group = ids[start : start + options["per_sheet"]]
            body = _PAGE.format(width=380) + "".join(row(name, options["seeds"], options["lang"]) for name in group)
            path = options["out"] / f"{'-'.join(dict.fromkeys((group[0], group[-1])))}.png"
            try:
                options["out"].mkdir(parents=True, exist_ok=True)
                path.write_bytes(to_png(body, ppi=120)[0])
            except OSError as error:
                raise CommandError(f"cannot write {path}: {error.strerror}") from None
            self.stdout.write(str(path))


def _drawings(problem_id: str, seeds: int, lang: str) -> str:
    """Each variant's question drawing, followed by the solution's where that differs."""
    cells = []
    for seed in range(1, seeds + 1):
        solution = draw(built_in(problem_id), seed)
        for drawing in dict.fromkeys(illustrate(solution, lang, solved=solved) for solved in (False, True)):
            assert drawing
            cells.append(f'#box(drawing({string(drawing.svg)}, "").body) #h(6mm) ')
    return f"#line(length: 100%)\n*#{string(problem_id)}*\n\n{''.join(cells)}\n\n"


def _text(problem_id: str, seeds: int, lang: str) -> str:
    rows = []
    for seed in range(1, seeds + 1):
        solution, heading = draw(built_in(problem_id), seed), f"{problem_id}/{seed}."
        sides = f"[{question_markup(solution, lang, heading)}], [{solution_markup(solution, lang, heading)}]"
        rows.append(f"#line(length: 100%)\n#grid(columns: (1fr, 1fr), column-gutter: 14mm, {sides})\n")
    return "".join(rows)
