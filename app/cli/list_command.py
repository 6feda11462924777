import click


@click.command("list")
@click.argument("topic", default="")
@click.option("--json", "as_json", is_flag=True, help="Print the id, topic, title and tags of each as JSON.")
def command(topic: str, as_json: bool) -> None:
    """List the problem templates that ship, or those of one topic."""
    import json

    from workings.generator.template.library import list_templates

    templates = list_templates(topic)
    if as_json:
        click.echo(json.dumps([template._asdict() for template in templates], indent=2, ensure_ascii=False))
        return
    width = max(len(template.id) for template in templates)
    click.echo("\n".join(f"{template.id:{width}}  {template.title}" for template in templates))
