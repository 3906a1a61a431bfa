"""Voiding, regrading and the statistics of a large test, while other students keep saving.

    python -m benchmarks.corrections [--attempts N] [--sqlite]

A teacher goes through the real pages, and a worker does the jobs. Eight students of another test each save twice a
second throughout. Fails if a save is refused or lost, or a grade is not as it should be. Needs Linux.
"""

import argparse
import asyncio
import re
import sys
import time
from contextlib import ExitStack

from benchmarks.load_room import (
    Student,
    begin_attempts,
    lost_saves,
    make_class,
    make_teacher,
    serve,
    set_up,
    six_at_a_time,
    timing,
)

SAVERS = 8
PATIENCE_SECONDS = 900


def hand_in(size):
    """A test that `size` students have submitted, and another for those who save. The last account teaches."""
    from django.utils import timezone

    from omii.accounts.models import User
    from omii.exams.submitting import record_submission

    exam, other = make_class(size + 1, "homework")
    teacher = make_teacher(exam.course, f"s{size}")
    begin_attempts(exam, [(student, 1) for student in User.objects.exclude(pk=teacher.pk)])
    record_submission(exam.attempts.all(), at=timezone.now())
    return exam, other


async def keep_saving(student, stop):
    while not stop.is_set():
        await student.save()
        await asyncio.sleep(0.5)


async def run(room, exam, other, size):
    teacher, savers, stop = Student(room, size), [Student(room, n) for n in range(SAVERS)], asyncio.Event()
    await six_at_a_time([teacher, *savers], lambda person: person.sign_in("/"))
    await six_at_a_time(savers, lambda student: student.start(f"/tests/{other.pk}/"))
    saving = asyncio.gather(*(keep_saving(student, stop) for student in savers))

    def tell(what, began, answered=""):
        print(f"{what}: done in {time.monotonic() - began:.1f} s{answered}")
        print(" ", timing("save", room.times.pop("save", [])))

    async def ask(what, path, expected, **form):
        began = time.monotonic()
        _, page = await teacher.request(what, "POST" if form else "GET", f"/tests/{exam.pk}/{path}/", data=form or None)
        answered = f", the page answered in {time.monotonic() - began:.1f} s"
        while (job := re.search(r'hx-get="(/jobs/\d+/)', page)) and time.monotonic() < began + PATIENCE_SECONDS:
            await asyncio.sleep(0.5)
            _, page = await teacher.request("progress", "GET", job[1])
        tell(what, began, answered)
        check(what, expected in page)

    def check(what, holds):
        if not holds:
            room.errors[f"{what}: wrong outcome"] += 1

    began = time.monotonic()
    while await exam.attempts.graded().acount() < size and time.monotonic() < began + PATIENCE_SECONDS:
        await asyncio.sleep(0.5)
    tell("marking the rest", began)
    await ask("void", "changes", "Notele", problem="T005", do="void", reason="Benchmark")
    # The test has ten problems of one point each.
    check("void", await exam.attempts.filter(out_of=9).acount() == size)
    exam.follow_through, exam.tolerance = 50, 10
    await exam.asave()
    await ask("preview of a regrade", "regrade", 'name="reason"')
    await ask("regrade", "regrade", 'name="problem"', reason="Benchmark")
    await ask("statistics", "statistics", 'id="alpha"')
    stop.set()
    await saving
    await asyncio.gather(*(person.http.close() for person in (teacher, *savers)))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--attempts", type=int, default=3000, choices=range(SAVERS, 5001), metavar="N")
    parser.add_argument("--sqlite", action="store_true", help="the embedded default, not PostgreSQL and Redis")
    options = parser.parse_args()
    with ExitStack() as stack:
        set_up(stack, sqlite=options.sqlite)
        exam, other = hand_in(options.attempts)
        room, _web = serve(stack)
        asyncio.run(run(room, exam, other, options.attempts))

        from omii.exams.corrections import preview_regrade

        lost, behind = lost_saves(room.acknowledged), len(preview_regrade(exam).changed)
        print(f"errors: {dict(room.errors) or 'none'}; saves lost: {lost}; attempts that the regrade missed: {behind}")
        return bool(lost or behind or room.errors)


if __name__ == "__main__":
    sys.exit(main())
