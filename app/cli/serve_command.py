import click


@click.command("serve", short_help="Run the practice site.")
@click.argument("names", nargs=-1, metavar="[TEMPLATE|TOPIC|BANK]...")
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets other machines connect.")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, help="Default: 8000. 0 takes a free one."
)
def command(names: tuple[str, ...], host: str, port: int) -> None:
    """Run the practice site, with the problems named or with all that ship."""
    from workings import serve

    def ready(url: str) -> None:
        click.echo(f"Practice site at {url}")
        click.echo("Press Ctrl-C to stop.", err=True)

    serve(names, host=host, port=port, ready=ready)
