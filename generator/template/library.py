"""Finds templates by name, and loads them through the cache."""

import os
import re
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from workings.generator.common import cache
from workings.generator.common.consulting import note_read
from workings.generator.common.errors import WorkingsError, suggest
from workings.generator.common.files import MAX_YAML_BYTES, read_bytes
from workings.generator.template.places import LAWS, SHIPPED, own_file

if TYPE_CHECKING:
    from workings.generator.model.template import Template

GALLERY = "gallery"
"""The topic that holds other subjects than the course's. It is listed last."""

_TITLE_OR_TAGS = re.compile(rb"(?m)^(?:title|tags):.*(?:\n[ -].*)*")
_loaded: dict[str, "Template"] = {}


class TemplateInfo(NamedTuple):
    """A template that ships."""

    id: str
    topic: str
    title: str
    tags: tuple[str, ...]


def topics() -> list[str]:
    return list(dict.fromkeys(name.partition("/")[0] for name in template_ids()))


def template_ids(topic: str = "") -> list[str]:
    folder = topic.strip("/")
    # With no `Path` for each file, since every name that is looked up comes this way.
    ids = sorted(
        f"{each.name}/{name.removesuffix('.yaml')}"
        for each in os.scandir(SHIPPED)
        if folder in ("", each.name) and each.name != LAWS.name and each.is_dir()
        for name in os.listdir(each)
        if name.endswith(".yaml")
    )
    if folder and not ids:
        raise WorkingsError(f"There is no topic '{topic}'.", suggest(folder, topics()))
    return sorted(ids, key=lambda name: name.startswith(f"{GALLERY}/"))


def list_templates(topic: str = "") -> list[TemplateInfo]:
    """The templates that ship, or those of one topic."""
    paths = {name: SHIPPED / f"{name}.yaml" for name in template_ids(topic)}
    key = "titles " + " ".join(f"{name} {_digest(path)}" for name, path in paths.items())
    if (heads := cache.recall(key)) is None:
        cache.store(key, heads := [_title_and_tags(path) for path in paths.values()])
    return [
        TemplateInfo(name, name.partition("/")[0], title, tuple(tags))
        for name, (title, tags) in zip(paths, heads, strict=True)
    ]


def template_path(name: str | Path, relative_to: Path | None = None) -> tuple[Path, str]:
    """The file and the id. The id of a user's own file is its path as written, without `.yaml`."""
    text = Path(name).as_posix()
    if isinstance(name, str) and text in template_ids():
        return SHIPPED / f"{text}.yaml", text
    if path := own_file(text, relative_to):
        return path, text.removesuffix(".yaml").removesuffix(".yml")
    ids = template_ids()
    if text.removesuffix(".yaml") in ids:
        return SHIPPED / text, text.removesuffix(".yaml")
    if text in topics():
        raise WorkingsError(f"'{text}' is a topic, not a template.", f"See `workings list {text}`.")
    by_last_word = [each for each in ids if each.endswith(f"/{text}")]
    otherwise = "Give an id from `workings list`, or the path of a template file."
    cure = f"Did you mean '{by_last_word[0]}'?" if by_last_word else suggest(text, ids, otherwise)
    raise WorkingsError(f"There is no template '{text}'.", cure)


def load_template(name: str | Path, relative_to: Path | None = None) -> "Template":
    """By id, or by the path of a user's own file. It is solved once, and cached by its content."""
    from workings.generator.model.plain import from_plain, to_plain
    from workings.generator.model.template import Template

    path, template_id = template_path(name, relative_to)
    content = read_bytes(path, MAX_YAML_BYTES)
    key = f"template {template_id} {path} {path.resolve()} {sha256(content).hexdigest()}"
    stored = cache.recall(key)
    if stored and all(_digest(Path(law)) == digest for law, digest in stored["laws"].items()):
        version = f"{key} {stored['laws']}"
        if version not in _loaded:
            _loaded[version] = from_plain(Template, stored["template"])
        return _loaded[version]

    from workings.generator.template.compiling import compile_template

    template, laws = compile_template(path, content, template_id)
    plain = to_plain(template)
    cache.store(key, {"laws": {str(law.absolute()): _digest(law) for law in laws}, "template": plain})
    # Read back, so that a first run and a cached one work on the very same trees.
    return from_plain(Template, plain)


def _digest(path: Path) -> str:
    try:
        content = path.read_bytes()
    except OSError:
        return ""
    note_read(path, content)
    return sha256(content).hexdigest()


def _title_and_tags(path: Path) -> tuple[str, list[str]]:
    from workings.generator.common.yaml_file import YamlFile

    # Parsing every file whole would hold up a first start for seconds.
    data = YamlFile(path, b"\n".join(_TITLE_OR_TAGS.findall(path.read_bytes()))).data
    return data["title"], data.get("tags", [])
