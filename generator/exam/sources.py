"""What a name stands for: a template, a topic, a bank or an exam file."""

from pathlib import Path

from workings import banks
from workings.generator.common.consulting import is_file
from workings.generator.common.errors import WorkingsError
from workings.generator.template.library import template_ids, topics

_BANKS = Path(banks.__file__).parent


def bank_names() -> list[str]:
    return sorted(path.stem for path in _BANKS.glob("*.yaml"))


def exam_path(name: str | Path, folder: Path = Path()) -> Path | None:
    """The file that a bank's name or a path stands for. `banks/pumps.yaml` names the bank from anywhere."""
    text = Path(name).as_posix()
    if isinstance(name, str) and name in bank_names():
        return _BANKS / f"{name}.yaml"
    for path in (folder / name, folder / f"{name}.yaml"):
        if is_file(path):
            return path
    bank = text.removeprefix("banks/").removesuffix(".yaml")
    return _BANKS / f"{bank}.yaml" if text.startswith("banks/") and bank in bank_names() else None


def pool_path(name: str | Path, folder: Path = Path()) -> Path | None:
    """Like `exam_path`, where the name may also be a template's: None unless the file lists questions."""
    from workings.generator.common.yaml_file import YamlFile, read_text

    path = exam_path(name, folder)
    try:
        # The quick look spares parsing most templates.
        if path is None or "questions" not in read_text(path):
            return None
        return path if {"questions", "sections"} & YamlFile(path).data.keys() else None
    except WorkingsError:
        return None


def topic_ids(name: str | Path) -> list[str]:
    """The templates of a topic; none for any other name. A topic goes before a bank of the same name."""
    topic = name.rstrip("/") if isinstance(name, str) else ""
    return template_ids(topic) if topic in topics() else []
