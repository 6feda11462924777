import click

from workings.cli import console


@click.command("check", short_help="Test templates and exams before a class meets them.")
@click.argument("names", nargs=-1, metavar="[TEMPLATE|EXAM|TOPIC]...")
@click.option(
    "--draws",
    type=click.IntRange(1, 100_000),
    default=1000,
    metavar="N",
    help="How many variants of each template to examine. Default: 1000.",
)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
def command(names: tuple[str, ...], draws: int, strict: bool) -> None:
    """Test templates and exams: their examples and derivations, and many draws of each.

    An exam is checked with its templates, and a folder stands for the YAML files in it. With no name, all
    that ships is checked. Errors make the exit status 1; warnings do so only with --strict.
    """
    from workings import check
    from workings.generator.checking.summary import file_text, totals_text

    with console.progress("Checking") as progress:
        checked = check(names, draws=draws, progress=progress)
    for file in checked.files:
        click.echo(file_text(file))
    console.warn(map(str, checked.warnings))
    for fault in checked.errors:
        click.echo(f"Error: {fault}", err=True)
    click.echo(totals_text(checked))
    if checked.errors or (strict and checked.warnings):
        raise click.exceptions.Exit(1)
