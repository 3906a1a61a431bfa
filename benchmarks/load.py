"""A whole exam on loopback, through the real sign-in, start, save and submit routes.

    python -m benchmarks.load [--students N] [--sqlite] [--minutes M] [--no-spares] [--parts exam closing submits]

The exam is assigned early enough for the worker to deal it ahead. Students, half of them reading English, sign in
beforehand, start within 60 s, save every 15 s, ask for the clock as the page does, and all submit in the last 10 s.
Once they have started, a teacher prints 100 sheets and exports every answer.

Then up to 250 students submit another test 10 s before it closes while 50 save 5 s before, and last the rate of submits
is compared with the bare view's. Fails if an answer is lost or a target is missed. Needs Linux.
"""

import argparse
import asyncio
import re
import sys
import time
from contextlib import ExitStack
from datetime import UTC, datetime
from pathlib import Path

from benchmarks.load_room import (
    START_SECONDS,
    Student,
    lost_saves,
    make_class,
    percentile,
    serve,
    set_up,
    six_at_a_time,
    timing,
    until,
)
from benchmarks.load_submitting import closing_rush, submit_rate
from tests.services import wait_until

RATE_SECONDS = 1
SAVE_P95_SECONDS, GRADED_SECONDS, MOST_MEGABYTES = 0.5, 120, 200
PARTS = ("exam", "closing", "submits")


def wait_for_prepared(exam, size):
    from omii.exams.preparing import SMALLEST_CLASS

    if exam.kind == "exam" and size >= SMALLEST_CLASS:
        began = time.monotonic()
        wait_until(lambda: exam.prepared_attempts.count() >= size, 900, "dealing ahead")
        print(f"the worker finished dealing ahead {time.monotonic() - began:.0f} s later")


def processor_ticks():
    return [int(ticks) for ticks in Path("/proc/stat").read_text().split()[1:9]]


async def rate(students, action):
    """Requests a second from eight clients that never pause."""
    ends = time.monotonic() + RATE_SECONDS

    async def keep_going(student):
        count = 0
        while time.monotonic() < ends:
            await action(student)
            count += 1
        return count

    return sum(await asyncio.gather(*map(keep_going, students))) / RATE_SECONDS


async def run(room, exam, other, options):
    """Says whether the targets were met."""
    students, began, met = [Student(room, n) for n in range(options.students)], time.monotonic(), True
    await six_at_a_time(students, lambda student: student.sign_in(f"/tests/{exam.pk}/"))
    print(f"{len(students)} students signed in in {time.monotonic() - began:.0f} s")
    await asyncio.to_thread(wait_for_prepared, exam, len(students))
    if "exam" in options.parts:
        met &= await whole_exam(room, students, exam, other, options.minutes)
    if "closing" in options.parts:
        met &= await closing_rush(students, exam.course)
    if "submits" in options.parts:
        met &= await submit_rate(students[:8], exam.course)
    await asyncio.gather(*(student.http.close() for student in students))
    return met


def print_and_export(exam, other):
    from django.utils import timezone

    from exercises.typesetting.paper import Heading
    from omii.accounts.models import Role
    from omii.reports import exporting, jobs
    from omii.reports.scope import Scope
    from omii.sheets import batches
    from tests.cast import person

    exam.course.teachers.add(teacher := person("teacher", Role.TEACHER))
    batches.order(other, batches.Order(Heading(other.title, "ro"), anonymous=100), by=teacher, at=timezone.now())
    jobs.queue(exporting.of_grades(Scope(exam.course_id), "answers", "xlsx", by=teacher, at=timezone.now()))


async def whole_exam(room, students, exam, other, minutes):
    size, cover = len(students), f"/tests/{exam.pk}/"
    opens, before = time.time(), processor_ticks()
    deadline = opens + 60 * minutes
    exam.closes_at = datetime.fromtimestamp(deadline, UTC)
    await exam.asave()
    sitting = asyncio.gather(*(student.sit(cover, opens, deadline) for student in students), return_exceptions=True)
    await until(opens + START_SECONDS)
    await asyncio.to_thread(print_and_export, exam, other)
    await until(deadline)
    ticks = [now - then for now, then in zip(processor_ticks(), before, strict=True)]
    idle, stolen = (100 * ticks[column] / sum(ticks) for column in (3, 7))
    print(f"during the exam the processors were {idle:.0f} % idle, and {stolen:.0f} % taken by other virtual machines")
    started = await exam.attempts.acount()
    while (graded := await exam.attempts.graded().acount()) < started and time.time() < deadline + 180:
        await asyncio.sleep(1)
    waited = time.time() - deadline
    print(f"{graded} of {started} attempts graded {waited:.0f} s after the deadline (target {GRADED_SECONDS} s)")
    room.errors.update(type(error).__name__ for error in await sitting if error)

    few = students[:8]
    for student in few:
        await student.start(f"/tests/{other.pk}/")
    del room.times["start"][-len(few) :]
    # In short turns, so that both meet the same moods of the machine.
    rounds = [(await rate(few, lambda s: s.save("save, flat out")), await rate(few, Student.bare)) for _ in range(10)]
    saves, bare = (sum(column) / len(rounds) for column in zip(*rounds, strict=True))
    print(f"flat out: {saves:.0f} saves/s, {bare:.0f} bare requests/s, ratio {saves / bare:.2f}")
    kinds = ("sign in", "start", "clock", "save", "rush save", "submit", "next page", "result")
    print(*(timing(kind, room.times[kind]) for kind in kinds), sep="\n")
    return graded == size and waited <= GRADED_SECONDS and percentile(room.times["save"], 0.95) < SAVE_P95_SECONDS


def report(room, web):
    lost = lost_saves(room.acknowledged)
    print(f"errors: {dict(room.errors) or 'none'}; acknowledged answers: {len(room.acknowledged)}, lost: {lost}")
    children = Path(f"/proc/{web.pid}/task/{web.pid}/children").read_text().split()
    peaks = [re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1] for pid in children]
    megabytes = max(map(int, peaks)) / 1024
    print(f"peak memory of a web process: {megabytes:.0f} MB (target under {MOST_MEGABYTES})")
    return bool(lost or room.errors or megabytes >= MOST_MEGABYTES)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--students", type=int, default=2000, choices=range(9, 3001), metavar="N")
    parser.add_argument("--minutes", type=int, default=2, choices=range(2, 11), metavar="M")
    parser.add_argument("--sqlite", action="store_true", help="the embedded default, not PostgreSQL and Redis")
    parser.add_argument("--no-spares", action="store_true", help="set homework, which is not dealt ahead")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS, help="by default all")
    options = parser.parse_args()
    with ExitStack() as stack:
        set_up(stack, sqlite=options.sqlite)
        exam, other = make_class(
            options.students, "exam" if "exam" in options.parts and not options.no_spares else "homework"
        )
        room, web = serve(stack)
        met = asyncio.run(run(room, exam, other, options))
        return report(room, web) or not met


if __name__ == "__main__":
    sys.exit(main())
