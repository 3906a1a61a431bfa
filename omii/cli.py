"""The `omii` command. Whatever goes wrong, it ends with one line that names the cause."""

import ast
import difflib
import gc
import io
import os
import sys
from pathlib import Path

# These run without settings, a data folder or a database.
ENGINE_COMMANDS = ("solve", "batch", "check_bank", "contact_sheets", "import_questions", "read_scans")

_USAGE = """usage: omii COMMAND [OPTIONS]

Randomized exams and practice for Machine Elements II. Try `omii demo` first.

{commands}

`omii COMMAND --help` lists a command's options, and --traceback shows where one failed.
Data is kept in OMII_DATA_DIR (default ~/.local/share/omii); DATABASE_URL selects PostgreSQL.
Django's own commands, such as check and shell, work too."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        _dispatch(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:
        _drop_output()
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
    except Exception as error:
        if "--traceback" in sys.argv:
            raise
        from omii.failures import cause_of

        try:
            sys.stdout.flush()
        except OSError:
            _drop_output()
        print("omii:", *cause_of(error).split(), file=sys.stderr)
        sys.exit(getattr(error, "returncode", 1))


def _drop_output() -> None:
    """Discard standard output, or Python would try the failed stream again as it exits, and complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _dispatch(arguments: list[str]) -> None:
    match arguments:
        case [] | ["help" | "--help" | "-h"]:
            lines = [f"  {name:17}{_summary(path)}" for name, path in sorted(_own_commands().items())]
            print(_USAGE.format(commands="\n".join(lines)))
        case ["version" | "--version"]:
            from importlib.metadata import version

            print("omii", version("omii"))
        case ["help" | "--help" | "-h", name]:
            _run(name, ["--help"])
        case [name, *rest]:
            _run(name, rest)


def _own_commands() -> dict[str, Path]:
    package = Path(__file__).parent
    apps = [package.parent / "exercises", *package.iterdir()]
    return {path.stem: path for app in apps for path in app.glob("management/commands/[a-z]*.py")}


def _summary(path: Path) -> str:
    """The first sentence of a command's help, read without importing it: help must not need a data folder."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        match node:
            case ast.Assign(targets=[ast.Name(id="help")], value=ast.Constant(value=str(text))):
                return text.split(". ")[0].rstrip(".")
    return ""


def _run(name: str, arguments: list[str]) -> None:
    gc.disable()  # What is imported stays, and looking through it for garbage slows start-up by a sixth.
    import django
    from django.conf import settings
    from django.core.management import CommandError, get_commands, load_command_class
    from django.db import connections

    if name in ENGINE_COMMANDS:
        settings.configure(USE_I18N=False)
        app = "exercises"
    elif name == "sheets":  # It loads the site only to fetch a teacher's own problem.
        os.environ["DJANGO_SETTINGS_MODULE"] = "omii.settings"
        app = "omii.sheets"
    else:
        os.environ["DJANGO_SETTINGS_MODULE"] = "omii.settings"
        django.setup()
        if name not in get_commands():
            near = difflib.get_close_matches(name, _own_commands(), n=1)
            hint = f"did you mean {near[0]}?" if near else "`omii --help` lists them"
            raise CommandError(f"there is no command {name!r}; {hint}")
        app = get_commands()[name]
    command = load_command_class(app, name)
    gc.freeze()
    gc.enable()
    try:
        # Made this way, the parser raises its complaint in place of printing the whole usage.
        options = vars(command.create_parser("omii", name).parse_args(arguments))
    except CommandError as error:
        raise CommandError(f"{str(error).removeprefix('Error: ')}; see `omii {name} --help`", returncode=2) from None
    command.execute(*options.pop("args", ()), **options)
    if settings.configured:
        connections.close_all()
