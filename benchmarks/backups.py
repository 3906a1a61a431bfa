"""The time and memory of a backup and a restore, plain and encrypted, as the stored files grow.

    python -m benchmarks.backups [--megabytes N]

The files are random, as scans nearly are: half of the size is one pile, and half is pages of 200 kB. The commands run
as an admin runs them, on SQLite. Fails if a restored file differs, or if ten times the files take 30 MB more memory.
"""

import argparse
import filecmp
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random

from tests.schema import copy_schema
from tests.services import OMII, environment, run_omii

PAGE = 200_000
MOST_GROWTH_MB = 30


def make_site(data, megabytes):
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


def run(folder, megabytes):
    site, copy, key, file = (folder / name for name in ("site", "copy", "key", "backup"))
    make_site(site, megabytes)
    public_key = run_omii(site, "backup_key", key).stdout.rpartition("=")[2].strip()
    for kind, setting in (("plain", ""), ("encrypted", public_key)):
        yield f"{kind} backup", measure(site, "backup", file, OMII_BACKUP_PUBLIC_KEY=setting)
        yield f"{kind} restore", measure(copy, "restore", file, "--force", "--key", key)
        first, second = (data / "files" / "scans" / "1" for data in (site, copy))
        if any(filecmp.cmpfiles(first, second, [path.name for path in first.iterdir()], shallow=False)[1:]):
            sys.exit("the restored files differ")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--megabytes", type=int, default=500)
    largest, peaks = parser.parse_args().megabytes, {}
    for megabytes in (largest // 10, largest):
        with tempfile.TemporaryDirectory(prefix="omii-benchmark-") as folder:
            for work, (clock, processor, peak) in run(Path(folder), megabytes):
                print(f"{megabytes:6} MB  {work:18} {clock:6.1f} s, {processor:5.1f} s of processor, {peak:4.0f} MB")
                peaks.setdefault(work, []).append(peak)
    if grown := [work for work, (small, large) in peaks.items() if large - small > MOST_GROWTH_MB]:
        sys.exit(f"memory grows with the files: {', '.join(grown)}")


if __name__ == "__main__":
    main()
