"""Reading users' files in any encoding, and writing files whole or not at all."""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from workings.generator.common.consulting import note_read
from workings.generator.common.errors import WorkingsError

MAX_YAML_BYTES = 256 * 1024
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)
_READ_CHECK: ContextVar[Callable[[Path], object]] = ContextVar("read check", default=lambda path: None)


@contextmanager
def checking_reads(check: Callable[[Path], object]) -> Iterator[None]:
    """Within the block, `check` may refuse each user's file before it is read, also one that another names."""
    token = _READ_CHECK.set(check)
    try:
        yield
    finally:
        _READ_CHECK.reset(token)


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content; refused if it is longer than `limit` bytes."""
    _READ_CHECK.get()(path)
    try:
        with path.open("rb") as file:
            too_long = os.fstat(file.fileno()).st_size > limit
            content = b"" if too_long else file.read(limit + 1)
    except OSError as error:
        raise WorkingsError(f"Cannot read it ({error.strerror}).", "Check the path.", str(path)) from None
    if too_long or len(content) > limit:
        raise WorkingsError(f"It is over the limit of {limit / 2**20:g} MiB.", "Split it.", str(path))
    note_read(path, content)
    return content


def move_over(source: Path, target: Path) -> None:
    """Windows refuses while either file is open, and a virus scanner or an indexer opens each new one briefly."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` only if the block finishes."""
    scratch = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        if not os.path.isdir(os.path.dirname(path) or "."):  # Thrice as quick as by way of `Path`.
            path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        move_over(scratch, path)
    except BaseException as error:
        with suppress(OSError):
            scratch.unlink()
        if isinstance(error, OSError):
            cure = "Close it if it is open in another program, or choose another place."
            raise WorkingsError(f"Cannot write it ({error.strerror}).", cure, str(path)) from None
        raise


def write_whole(path: Path, content: str | bytes) -> None:
    with replacing(path) as scratch:
        rest = memoryview(content.encode() if isinstance(content, str) else content)
        with open(scratch, "wb", buffering=0) as file:
            while rest:
                rest = rest[file.write(rest) :]
