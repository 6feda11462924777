from pathlib import Path

import click

from workings.cli import console

_SIGHTS = {
    "exam/print.pdf": "every student's paper, each with its own numbers",
    "exam/solutions": "their worked solutions",
    "simulated-answers.csv": "their answers: right, rounded, mistaken, blank",
}


@click.command("demo", short_help="Build a small class, simulate its answers and grade them.")
@click.argument("folder", metavar="[DIR]", default="workings-demo")
def command(folder: str) -> None:
    """Build papers for a small class in DIR (default: workings-demo), simulate its answers and grade them."""
    from workings import demo

    with console.progress("Building") as progress:
        graded = demo(folder, progress=progress)
    console.warn(graded.warnings)
    click.echo(f"Built an exam on pumps for {graded.students} simulated students:")
    width = len(str(Path(folder, max(_SIGHTS, key=len))))
    for name, purpose in _SIGHTS.items():
        click.echo(f"  {Path(folder, name)!s:{width}}  {purpose}")
    click.echo(f"\nGraded {graded.summary()}")
    click.echo(
        f"\nStart with {Path(folder, 'marks/feedback/s1001.pdf')}. For an exam of your own: workings init"
    )
