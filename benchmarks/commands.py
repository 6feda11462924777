"""What the speed and growth benchmarks share: whole commands, timed, and a simulated class's answers."""

import csv
import random
import subprocess
import sys
import time
from itertools import groupby
from pathlib import Path

WORKINGS = (sys.executable, "-m", "workings")
BANK = "pumps"


def seconds(*command: object, cwd: Path | None = None) -> float:
    start = time.perf_counter()
    run = subprocess.run(list(map(str, command)), cwd=cwd, stdin=subprocess.DEVNULL, capture_output=True)
    elapsed = time.perf_counter() - start
    if run.returncode:
        sys.exit(f"{command} failed:\n{(run.stdout + run.stderr).decode(errors='replace')[-2000:]}")
    return elapsed


def build_command(students: int, out: Path, *flags: str) -> tuple[object, ...]:
    return (*WORKINGS, "build", BANK, "--copies", students, "--seed", "benchmark", "--out", out, *flags)


def warm_cache(scratch: Path) -> None:
    """Templates are solved once and cached, so every figure is for a machine that has seen them before."""
    seconds(*build_command(1, scratch / "warm"))


def write_answers(built: Path, target: Path) -> None:
    """Three figures and a unit in every cell. A quarter of the answers are 5 to 50 % off."""
    dice = random.Random(1)

    def typed(row: dict[str, str]) -> str:
        try:
            value = float(row["value"])
        except ValueError:
            return row["value"]
        if dice.random() < 0.25:
            value *= 1 + dice.choice((-1, 1)) * dice.uniform(0.05, 0.5)
        return f"{float(f'{value:.3g}'):g} {row['unit']}".strip()

    with (built / "answers.csv").open(encoding="utf-8-sig", newline="") as sheet:
        header = next(csv.reader(sheet))
    with (
        (built / "key.csv").open(encoding="utf-8-sig", newline="") as key,
        target.open("w", encoding="utf-8", newline="") as answers,
    ):
        writer = csv.DictWriter(answers, header)
        writer.writeheader()
        for (student, paper), rows in groupby(
            csv.DictReader(key), lambda row: (row["student"], row["paper"])
        ):
            writer.writerow({"student": student, "paper": paper} | {row["part"]: typed(row) for row in rows})
