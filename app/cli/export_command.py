from typing import Any

import click

from workings.cli import console


@click.command("export", short_help="Write randomised questions for Moodle or Canvas.")
@click.argument("exam")
@click.option(
    "--to", required=True, type=click.Choice(["moodle", "canvas"], case_sensitive=False), help="The LMS."
)
@click.option(
    "--variants",
    type=click.IntRange(min=1),
    default=20,
    show_default=True,
    metavar="N",
    help="Of each problem, up to 1,000.",
)
@click.option("--out", required=True, metavar="FILE", help="An .xml file for Moodle, a .zip file for Canvas.")
@click.option("--seed", metavar="S", help="Make the same file again. Default: random.")
def command(exam: str, **options: Any) -> None:
    """Write N different variants of each problem, with the worked solution as feedback.

    EXAM is an exam file, a bank, a topic or a template.
    """
    from workings import export

    with console.progress("Exporting") as progress:
        exported = export(exam, progress=progress, **options)
    console.warn(exported.warnings)
    click.echo(exported.summary())
