"""An exam that is read once, and cached for as long as none of its files changes."""

from hashlib import sha256
from pathlib import Path

from workings.generator.common import cache
from workings.generator.common.consulting import Consulted, leads_to, noting_files
from workings.generator.common.errors import WorkingsError
from workings.generator.common.files import read_bytes
from workings.generator.exam.sources import bank_names
from workings.generator.model.exam import Exam
from workings.generator.model.plain import from_plain, to_plain
from workings.generator.template.library import template_ids
from workings.generator.template.places import SHIPPED

_LARGEST_FILE = 2**25


def remembered_exam(name_or_path: str | Path) -> Exam:
    """What `load_exam` gives, without loading the readers of YAML where it can."""
    key = f"exam {name_or_path!r} {leads_to(Path(name_or_path))} {SHIPPED} {template_ids()} {bank_names()}"
    stored = cache.recall(key)
    if not (stored and _is_unchanged(Consulted(*stored["files"]))):
        from workings.generator.exam.loading import load_exam

        with noting_files() as files:
            stored = {"files": files, "exam": to_plain(load_exam(name_or_path))}
        cache.store(key, stored)
    return from_plain(Exam, stored["exam"])


def _is_unchanged(files: Consulted) -> bool:
    try:
        return all(leads_to(Path(path)) == found for path, found in files.sought.items()) and all(
            sha256(read_bytes(Path(path), _LARGEST_FILE)).hexdigest() == digest
            for path, digest in files.read.items()
        )
    except WorkingsError:
        return False
