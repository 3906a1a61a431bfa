"""The built-in bank and other templates, read straight from their files. Needs no database."""

import re
from functools import cache, lru_cache
from pathlib import Path

from exercises import pictures
from exercises.engine.errors import EngineError, unknown
from exercises.engine.loading import load_template
from exercises.engine.problem import Problem
from exercises.engine.source import MAX_BYTES
from exercises.messages import Wording

FOLDER = Path(__file__).parent / "bank"
LESSONS = Path(__file__).parent / "lessons"
PROJECTS = Path(__file__).parent / "projects"
THEORY_PREFIX = "Q"
PROJECT_PREFIX = "D"

UNREADABLE = Wording("file.unreadable", en="cannot read {name}: {original}", ro="fișierul {name} nu poate fi citit")


def id_order(problem_id: str) -> tuple[bool, list[str]]:
    """A sort key that puts short problems before long ones, and P1.2 before P1.10."""
    return not problem_id.startswith("T"), [piece.zfill(8) for piece in re.split(r"(\d+)", problem_id)]


@cache
def files() -> dict[str, Path]:
    """The files of the built-in bank, by id and in order."""
    return {path.stem: path for path in sorted(FOLDER.glob("*/*.yaml"), key=lambda path: id_order(path.stem))}


@cache
def theory_files() -> dict[str, Path]:
    """The lessons' theory questions. They are not among `files()`, so they come only where they are asked for."""
    found = LESSONS.glob(f"*/questions/{THEORY_PREFIX}*.yaml")
    return {path.stem: path for path in sorted(found, key=lambda path: id_order(path.stem))}


@cache
def project_files() -> dict[str, Path]:
    """The semester projects. They are not among `files()` either, since no pool or practice may deal one."""
    return {path.stem: path for path in sorted(PROJECTS.glob(f"{PROJECT_PREFIX}*.yaml"))}


@cache
def all_files() -> dict[str, Path]:
    return files() | theory_files() | project_files()


def file_of(problem_id: str) -> Path:
    return all_files()[problem_id]


def built_in(problem_id: str) -> Problem:
    """A built-in problem by its id, in any letter case, or by the course's own number such as II_1.2."""
    name = problem_id.strip().upper().removeprefix("II_")
    name = f"P{name}" if re.fullmatch(r"\d\.\d+", name) else name
    if name not in all_files():
        raise EngineError(unknown("problem", problem_id, files()))
    return _load(name)


def from_file(name: str) -> Problem:
    """The template in a file. The file is read each time, and compiled only when it has changed."""
    try:
        with Path(name).open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise EngineError(UNREADABLE(name=name[:300], original=getattr(error, "strerror", None) or error)) from None
    pictures.look_in(Path(name).parent)
    return _compile(content, Path(name).name)


@lru_cache(maxsize=64)
def _compile(content: bytes, name: str) -> Problem:
    return load_template(content, name)


@cache
def _load(name: str) -> Problem:
    return load_template(file_of(name).read_bytes(), name)
