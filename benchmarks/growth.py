"""Time and peak memory of `build --no-pdf` and `grade` as the class grows. Prints a Markdown table.

    python benchmarks/growth.py                          # 1,000, 10,000 and 100,000 students
    python benchmarks/growth.py 500 2000 --only build

Memory is the resident size of the command and all its workers together, sampled ten times a second.
Needs psutil (pip install '.[benchmarks]'), and a few GB in the temporary folder for the largest class.
"""

import argparse
import tempfile
import threading
from contextlib import suppress
from pathlib import Path

import psutil
from commands import WORKINGS, build_command, seconds, warm_cache, write_answers


def measured(*command: object) -> tuple[float, int]:
    """Seconds, and bytes at the peak."""
    peak, finished = 0, threading.Event()

    def watch() -> None:
        nonlocal peak
        while not finished.wait(0.1):
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, sum(p.memory_info().rss for p in psutil.Process().children(recursive=True)))

    threading.Thread(target=watch, daemon=True).start()
    try:
        return seconds(*command), peak
    finally:
        finished.set()


def report(work: str, students: int, took: float, peak: int) -> None:
    each = took / students * 1000
    print(f"| `{work}` | {students:,} | {took:.1f} s | {each:.2f} ms | {peak / 1e6:,.0f} MB |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("sizes", nargs="*", type=int, default=[1000, 10_000, 100_000], metavar="STUDENTS")
    parser.add_argument("--only", choices=["build", "grade"])
    options = parser.parse_args()
    print("| work | students | time | for each student | peak memory |\n" + "|---" * 5 + "|")
    for students in options.sizes:
        with tempfile.TemporaryDirectory() as scratch:
            built, answers, marks = (Path(scratch, name) for name in ("class", "answers.csv", "marks"))
            warm_cache(Path(scratch))
            figures = measured(*build_command(students, built, "--no-pdf"))
            if options.only != "grade":
                report("build --no-pdf", students, *figures)
            if options.only != "build":
                write_answers(built, answers)
                report("grade", students, *measured(*WORKINGS, "grade", built, answers, "--out", marks))


if __name__ == "__main__":
    main()
