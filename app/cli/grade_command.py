from typing import Any

import click

from workings.cli import console


def _pairs(context: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> dict[str, str]:
    pairs = [value.rpartition("=") for value in values]
    if not all(header.strip() and target.strip() for header, _, target in pairs):
        raise click.BadParameter('Write a header, = and what it holds: --map "Response 2=1a".')
    return {header: target for header, _, target in pairs}


@click.command("grade", short_help="Mark a class's answers, and report on them.")
@click.argument("folder", metavar="DIR")
@click.argument("submissions", nargs=-1, required=True)
@click.option("--out", required=True, metavar="OUT", help="The folder to write.")
@click.option(
    "--overrides", multiple=True, metavar="FILE", help="review.csv filled in, or marks of your own."
)
@click.option("--feedback", is_flag=True, help="Also write a PDF for each student.")
@click.option(
    "--attempt",
    type=click.Choice(["latest", "first", "best"], case_sensitive=False),
    default="latest",
    help="Which of a student's finished attempts counts. Default: the latest.",
)
@click.option(
    "--map",
    "columns",
    multiple=True,
    callback=_pairs,
    metavar="HEADER=WHAT",
    help="What a column holds: a part such as 1a, or student, paper or ignore. Repeat it for each column.",
)
@click.option("--gradebook", metavar="FILE", help="The LMS's gradebook download, to make a file to import.")
@click.option(
    "--gradebook-column", metavar="NAME", help="Its column for these marks. Default: the exam's title."
)
@click.option(
    "--regrade", multiple=True, metavar="FILE", help="Mark against a corrected template or exam file."
)
@click.option("--void", multiple=True, metavar="PART", help="Leave a part or a question out of all totals.")
@click.option("--encoding", metavar="NAME", help="The files' encoding, such as cp1251, if it is misread.")
def command(**options: Any) -> None:
    """Mark a class's answers, and report on them.

    DIR is the folder that `workings build` wrote. SUBMISSIONS are answers.csv filled in, or exports from
    Moodle, Canvas, Blackboard, Google Forms or Microsoft Forms, just as they were downloaded.
    """
    if options["gradebook_column"] and not options["gradebook"]:
        raise click.UsageError("--gradebook-column needs --gradebook.")
    from workings import grade

    with console.progress("Grading") as progress:
        graded = grade(progress=progress, **options)
    console.warn(graded.warnings)
    click.echo(graded.summary())
