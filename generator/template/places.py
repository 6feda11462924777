"""Where templates and laws lie: among those that ship, or in a user's own folder."""

from pathlib import Path

from workings import templates
from workings.generator.common.consulting import is_file
from workings.generator.common.errors import WorkingsError, suggest

SHIPPED = Path(templates.__file__).parent
LAWS = SHIPPED / "laws"


def law_path(name: str, relative_to: Path) -> Path:
    shipped = {path.stem: path for path in LAWS.glob("*.yaml")}
    if path := shipped.get(name.removeprefix("laws/")) or own_file(name, relative_to):
        return path
    raise WorkingsError(f"There is no law '{name}'.", suggest(name, shipped, "Give a law's name or path."))


def lies_within(path: Path, folder: Path) -> bool:
    """Links are followed, but not among the shipped files, each of which an install may link to elsewhere."""
    if path.parent == folder and folder.parent == SHIPPED:
        return True
    return path.resolve().is_relative_to(folder.resolve())


def own_file(name: str, relative_to: Path | None) -> Path | None:
    for suffix in ("", ".yaml", ".yml"):
        path = (relative_to or Path()) / f"{name}{suffix}"
        if is_file(path):
            return path
    return None
