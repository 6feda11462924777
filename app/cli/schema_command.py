import click


@click.command("schema", short_help="Write the JSON Schemas that let an editor check as you type.")
@click.argument("folder", default=".", metavar="[DIR]")
def command(folder: str) -> None:
    """Write the JSON Schemas of templates, laws and exams into DIR.

    An editor with YAML support then completes keys and marks wrong ones, in a file that begins:

    \b
    # yaml-language-server: $schema=template.schema.json
    """
    from workings import write_schemas

    for path in write_schemas(folder):
        click.echo(path)
