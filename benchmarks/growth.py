"""Time and peak memory of `build --no-pdf` and `grade` as the class grows. Prints a Markdown table.

    python benchmarks/growth.py                          # 1,000, 10,000 and 100,000 students
    python benchmarks/growth.py 500 2000 --only build

The exam is the bank `pumps` in two sections, with optional questions and marks for method.
Memory is the resident size of the command and all its workers together, sampled ten times a second.
Needs psutil (pip install '.[benchmarks]'), and a few GB in the temporary folder for the largest class.
"""

import argparse
import tempfile
import threading
from contextlib import suppress
from pathlib import Path

import psutil
from commands import WORKINGS, Took, build_command, timed, warm_cache, write_answers

EXAM = """\
title: Pumps
marking: {method: 0.5}
sections:
  - title: Section A
    questions: [reciprocating/slip, centrifugal/min-starting-speed]
  - title: Section B
    answer: 2
    questions: [cavitation/npsh, multistage/head-and-power, reciprocating/separation-speed]
"""


def measured(*command: object) -> tuple[Took, int]:
    """The time, and bytes at the peak."""
    peak, finished = 0, threading.Event()

    def watch() -> None:
        nonlocal peak
        while not finished.wait(0.1):
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, sum(p.memory_info().rss for p in psutil.Process().children(recursive=True)))

    threading.Thread(target=watch, daemon=True).start()
    try:
        return timed(*command), peak
    finally:
        finished.set()


def report(work: str, students: int, took: Took, peak: int) -> None:
    times = f"{took.wall:.1f} s | {took.cpu:.1f} s | {took.cpu / students * 1000:.1f} ms"
    print(f"| `{work}` | {students:,} | {times} | {peak / 1e6:,.0f} MB |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("sizes", nargs="*", type=int, default=[1000, 10_000, 100_000], metavar="STUDENTS")
    parser.add_argument("--only", choices=["build", "grade"])
    parser.add_argument("--pdf", action="store_true", help="also make the PDFs")
    parser.add_argument("--sheets", action="store_true", help="also lay out answer sheets")
    parser.add_argument("--working", type=int, default=10, metavar="N", help="one student in N types working")
    options = parser.parse_args()
    flags = (*["--no-pdf"] * (not options.pdf), *["--sheets"] * options.sheets)
    print("| work | students | time | processor time | for each student | peak memory |\n" + "|---" * 6 + "|")
    for students in options.sizes:
        with tempfile.TemporaryDirectory() as scratch:
            exam, built, answers, marks = (
                Path(scratch, n) for n in ("exam.yaml", "class", "answers.csv", "marks")
            )
            exam.write_text(EXAM, encoding="utf-8")
            warm_cache(Path(scratch, "warm"))
            figures = measured(*build_command(students, built, *flags, exam=exam))
            if options.only != "grade":
                report(" ".join(("build", *flags)), students, *figures)
            if options.only != "build":
                write_answers(built, answers, options.working)
                report("grade", students, *measured(*WORKINGS, "grade", built, answers, "--out", marks))


if __name__ == "__main__":
    main()
