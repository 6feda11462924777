from pathlib import Path

import click

from workings.cli import console

_SIGHTS = {
    "exam/print.pdf": "every student's paper, each with its own numbers",
    "exam/solutions": "their worked solutions",
    "simulated-answers.csv": "the answers: right, rounded, mistaken, blank",
    "marks/marks.csv": "the marks",
    "marks/details.csv": "the reason for each mark",
    "marks/review.csv": "what needs a person",
    "marks/feedback": "what each student gets back",
    "marks/report.html": "the class at a glance",
}


@click.command("demo", short_help="Build a small class, simulate its answers and grade them.")
@click.argument("folder", metavar="[DIR]", default="workings-demo")
def command(folder: str) -> None:
    """Build papers for a small class in DIR (default: workings-demo), simulate its answers and grade them."""
    from workings import demo

    with console.progress("Building") as progress:
        graded = demo(folder, progress=progress)
    console.warn(graded.warnings)
    click.echo(f"{graded.summary()}\n\nWhere to look:")
    width = len(str(Path(folder, max(_SIGHTS, key=len))))
    for name, purpose in _SIGHTS.items():
        click.echo(f"  {Path(folder, name)!s:{width}}  {purpose}")
    click.echo("\nNext: `workings init` starts an exam of your own.")
