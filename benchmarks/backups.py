"""The time and memory of a backup and a restore: as the stored files grow, and for a faculty's tables.

    python -m benchmarks.backups [--parts files students] [--megabytes N] [--students N] [--tests N]

The commands run as an admin runs them, on SQLite.

For `files`, they run plain and encrypted. The files are random, as scans nearly are: half of the size is one pile, and
half is pages of 200 kB. It fails if a restored file differs, or if ten times the files take 30 MB more memory.

For `students`, each student has a graded attempt at each test, with ten problems and the history of its answers.
Twenty of them really sit the tests, and the others get copies of their rows. It fails if a restored row differs.
"""

import argparse
import filecmp
import os
import sqlite3
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from pathlib import Path
from random import Random

from benchmarks.load_room import PROBLEMS, make_class
from tests.schema import copy_schema
from tests.services import OMII, environment, run_omii

PAGE = 200_000
MOST_GROWTH_MB = 30
REAL_STUDENTS = 20
PARTS = ("files", "students")


def make_files(data, megabytes):
    copy_schema(data / "omii.sqlite3")
    rng, folder = Random(1), data / "files" / "scans" / "1"
    folder.mkdir(parents=True)
    with (folder / "pile").open("wb") as pile:
        for number in range(megabytes * 10**6 // PAGE // 2):
            pile.write(rng.randbytes(PAGE))
            (folder / f"{number}.jpg").write_bytes(rng.randbytes(PAGE))


def measure(data, *arguments, **env):
    """Seconds on the clock, seconds of processor time, and peak memory in MB."""
    began = time.monotonic()
    process = subprocess.Popen(
        [*OMII, *map(str, arguments), "-v0"], env=environment(data, **env), stdout=subprocess.PIPE
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"omii {arguments[0]} failed")
    return time.monotonic() - began, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 10**6


def round_trips(folder, megabytes):
    site, copy, key, file = (folder / name for name in ("site", "copy", "key", "backup"))
    make_files(site, megabytes)
    public_key = run_omii(site, "backup_key", key).stdout.rpartition("=")[2].strip()
    for kind, setting in (("plain", ""), ("encrypted", public_key)):
        yield f"{kind} backup", measure(site, "backup", file, OMII_BACKUP_PUBLIC_KEY=setting)
        yield f"{kind} restore", measure(copy, "restore", file, "--force", "--key", key)
        first, second = (data / "files" / "scans" / "1" for data in (site, copy))
        if any(filecmp.cmpfiles(first, second, [path.name for path in first.iterdir()], shallow=False)[1:]):
            sys.exit("the restored files differ")


def report(size, work, clock, processor, peak):
    print(f"{size:>14}  {work:18} {clock:6.1f} s, {processor:5.1f} s of processor, {peak:4.0f} MB", flush=True)


def with_files(largest):
    peaks = {}
    for megabytes in (largest // 10, largest):
        with tempfile.TemporaryDirectory(prefix="omii-benchmark-") as folder:
            for work, (clock, processor, peak) in round_trips(Path(folder), megabytes):
                report(f"{megabytes} MB", work, clock, processor, peak)
                peaks.setdefault(work, []).append(peak)
    if grown := [work for work, (small, large) in peaks.items() if large - small > MOST_GROWTH_MB]:
        sys.exit(f"memory grows with the files: {', '.join(grown)}")


def make_attempts(site, students, tests):
    """Make a site with a class and its graded attempts. Gives the columns of each table that holds the attempts."""
    copy_schema(site / "omii.sqlite3")
    own = environment(site, DJANGO_SETTINGS_MODULE="omii.settings")
    os.environ.clear()
    os.environ |= own

    import django

    django.setup()
    from django.db import transaction
    from django.utils import timezone

    from omii.accounts.models import User
    from omii.exams.models import Answer, Attempt, Question, Save
    from omii.sample.sitting import make_test, sit

    course, rng = make_class(students, "homework")[0].course, Random(2)
    models = (Attempt, Question, Answer, Save)
    with transaction.atomic():
        for number in range(1, tests + 1):
            exam = make_test(course, f"Test {number}", PROBLEMS)
            for student in User.objects.order_by("pk")[:REAL_STUDENTS]:
                sit(exam, student, 0.7, rng, timezone.now())
        # The accounts were made together, so each next twenty have the ids that follow.
        steps = {model: model.objects.latest("pk").pk for model in models}
        for times in range(1, students // REAL_STUDENTS):
            for model in models:
                copy_rows(model, steps | {User: REAL_STUDENTS}, times)
    print("rows:", ", ".join(f"{model.objects.count()} {model.__name__}" for model in models), flush=True)
    return {model._meta.db_table: [field.column for field in model._meta.concrete_fields] for model in models}


def copy_rows(model, steps, times):
    """Copy a table's first rows. Each id of a model in `steps` moves on by that model's step, so many `times`."""
    from django.db import connection

    table, columns, values = model._meta.db_table, [], []
    for field in model._meta.concrete_fields:
        step = steps.get(model if field.primary_key else field.related_model)
        columns.append(column := f'"{field.column}"')
        values.append(f"{column} + {times * step}" if step else column)
    with connection.cursor() as cursor:
        cursor.execute(
            f"INSERT INTO {table} ({', '.join(columns)}) SELECT {', '.join(values)} FROM {table} WHERE id <= %s",
            [steps[model]],
        )


def tables_that_differ(site, copy, tables):
    with closing(sqlite3.connect(site / "omii.sqlite3")) as database:
        database.execute("ATTACH ? AS restored", [str(copy / "omii.sqlite3")])
        for table, names in tables.items():
            columns = ", ".join(f'"{name}"' for name in names)
            before, after = (f"SELECT {columns} FROM {schema}.{table}" for schema in ("main", "restored"))
            pairs = ((before, after), (after, before))
            if any(database.execute(f"{one} EXCEPT {other} LIMIT 1").fetchone() for one, other in pairs):
                yield table


def with_students(students, tests):
    with tempfile.TemporaryDirectory(prefix="omii-benchmark-") as folder:
        site, copy, file = (Path(folder, name) for name in ("site", "copy", "backup"))
        # In another process, since Linux would count this one's memory towards the peak of each command.
        with ProcessPoolExecutor(1) as process:
            tables = process.submit(make_attempts, site, students, tests).result()
        report(f"{students} students", "backup", *measure(site, "backup", file))
        report(f"{students} students", "restore", *measure(copy, "restore", file))
        print(f"the backup has {file.stat().st_size / 10**6:.1f} MB")
        if differing := list(tables_that_differ(site, copy, tables)):
            sys.exit(f"the restored rows differ: {', '.join(differing)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS, help="by default both")
    parser.add_argument("--megabytes", type=int, default=500, help="of files; 500 by default")
    parser.add_argument("--students", type=int, default=3000, help=f"a multiple of {REAL_STUDENTS}; 3000 by default")
    parser.add_argument("--tests", type=int, default=5, choices=range(1, 31), metavar="N", help="5 by default")
    options = parser.parse_args()
    if options.students % REAL_STUDENTS or options.students <= 0:
        parser.error(f"--students must be a positive multiple of {REAL_STUDENTS}")
    if "files" in options.parts:
        with_files(options.megabytes)
    if "students" in options.parts:
        with_students(options.students, options.tests)


if __name__ == "__main__":
    main()
