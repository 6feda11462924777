"""Which files a piece of work rested on, so that its result can be kept for as long as they stay the same."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple


class Consulted(NamedTuple):
    read: dict[str, str]
    """The digest of each file that was read."""
    sought: dict[str, str]
    """Where each path that was tried led; nowhere if it was no file."""


_NOTES: ContextVar[Consulted | None] = ContextVar("consulted", default=None)


@contextmanager
def noting_files() -> Iterator[Consulted]:
    notes = Consulted({}, {})
    token = _NOTES.set(notes)
    try:
        yield notes
    finally:
        _NOTES.reset(token)


def note_read(path: Path, content: bytes) -> None:
    if notes := _NOTES.get():
        digest = sha256(content).hexdigest()
        if notes.read.setdefault(str(path), digest) != digest:
            notes.read[str(path)] = ""  # It changed meanwhile, so no content will match.


def is_file(path: Path) -> bool:
    """False also for a path that the system refuses."""
    found = leads_to(path)
    if notes := _NOTES.get():
        notes.sought.setdefault(str(path), found)
    return bool(found)


def leads_to(path: Path) -> str:
    try:
        return str(path.resolve()) if path.is_file() else ""
    except (OSError, ValueError):
        return ""
