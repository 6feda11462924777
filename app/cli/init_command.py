import click


@click.command("init", short_help="Write a starter exam, roster and template to edit.")
@click.argument("folder", metavar="[DIR]", default=".")
def command(folder: str) -> None:
    """Write a starter exam, roster and template into DIR, or here. Nothing is overwritten."""
    from workings import init

    paths = init(folder)
    for path in paths:
        click.echo(f"Wrote {path}")
    exam, roster, out = (
        f'"{path}"' if " " in str(path) else path for path in (*paths[:2], paths[0].with_name("class-test"))
    )
    click.echo(f"\nNext: workings build {exam} --roster {roster} --out {out}")
