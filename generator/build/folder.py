"""The folder that `build` writes.

One rule keeps it sound through any interruption: every paper and solution in it belongs to the `exam.json`
beside it. So a first build writes the record first, and a file that exists is not made again; a build that
changes the record works in `.build/next`, and moves in only when it is done.
"""

import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import IO

from workings.generator.build.lists import GIVENS_NAME, KEY_NAME, VERSIONS_NAME
from workings.generator.common.errors import WorkingsError
from workings.generator.common.files import move_over, write_whole
from workings.generator.exam.record import RECORD_NAME

KINDS = ("papers", "solutions")
PRINT_NAME = "print.pdf"
SCHEME_PDF, SCHEME_TEX = "scheme.pdf", "tex/scheme.tex"
ACCESSIBLE = "typst-ua"
"""Stands for an engine of its own, so that PDFs with tags and without are never mixed."""
_SHELVES = (*KINDS, *(f"tex/{kind}" for kind in KINDS))


@dataclass(frozen=True)
class Folder:
    path: Path

    @property
    def record(self) -> Path:
        return self.path / RECORD_NAME

    @property
    def private(self) -> Path:
        return self.path / ".build"

    @property
    def staging(self) -> "Folder":
        return Folder(self.private / "next")

    @cached_property
    def _shelves(self) -> dict[str, Path]:
        return {shelf: self.path / shelf for shelf in _SHELVES}

    def pdf(self, kind: str, stem: str) -> Path:
        return self._shelves[kind] / f"{stem}.pdf"

    def tex(self, kind: str, stem: str) -> Path:
        return self._shelves[f"tex/{kind}"] / f"{stem}.tex"

    def flaw_marker(self, stem: str) -> Path:
        """Exists where a student's PDFs gave a warning, so that the next build tries them again."""
        return self.private / "flawed" / stem

    def has_tex(self, kind: str, stem: str) -> bool:
        return bool(_size(self.tex(kind, stem)))

    def has_pdf(self, kind: str, stem: str) -> bool:
        return bool(_size(self.pdf(kind, stem))) and not self.flaw_marker(stem).exists()

    @property
    def is_accessible(self) -> bool:
        return self._stamp()[1] == ACCESSIBLE

    def holds_papers(self) -> bool:
        return any(any((self.path / shelf).glob("[!.]*")) for shelf in _SHELVES)

    def fits_its_record(self, engine: str) -> bool:
        """False if the PDFs come from another engine, or the record was swapped since they were made."""
        digest, made_by = self._stamp()
        same_engine = not engine or made_by in ("", engine)
        return self.record.exists() and same_engine and digest in ("", _digest(self.record))

    def holds(self, record: bytes, engine: str) -> bool:
        return self.fits_its_record(engine) and self.record.read_bytes() == record

    def adopt(self, record: bytes, engine: str) -> None:
        """Write the record. `engine` is empty for a build that makes no PDFs."""
        write_whole(self.record, record)
        write_whole(self.private / "stamp", f"{_digest(self.record)} {engine or self._stamp()[1]}")

    def back_up_record(self) -> Path:
        content = self.record.read_bytes()
        paths = (self.path / f"exam-replaced-{number}.json" for number in count(1))
        path = next(path for path in paths if not path.exists() or path.read_bytes() == content)
        write_whole(path, content)
        return path

    def withdraw(self, stems: Iterable[str]) -> None:
        """Remove these students' files, and those that hold the whole class."""
        for name in (PRINT_NAME, KEY_NAME, GIVENS_NAME, VERSIONS_NAME, SCHEME_PDF, SCHEME_TEX):
            (self.path / name).unlink(missing_ok=True)
        for stem in stems:
            for path in (
                *(find(kind, stem) for find in (self.pdf, self.tex) for kind in KINDS),
                self.flaw_marker(stem),
            ):
                path.unlink(missing_ok=True)

    def take_staged(self) -> None:
        for shelf in (".build/flawed", *_SHELVES):
            for path in list((self.staging.path / shelf).glob("[!.]*")):
                (self.path / shelf).mkdir(parents=True, exist_ok=True)
                move_over(path, self.path / shelf / path.name)
        for name in (KEY_NAME, GIVENS_NAME):
            move_over(self.staging.path / name, self.path / name)
        self.drop_staged()

    def drop_staged(self) -> None:
        # The record goes last, so that no paper is ever left without its seed.
        for shelf in _SHELVES:
            shutil.rmtree(self.staging.path / shelf, ignore_errors=True)
        if self.staging.path.exists():
            shutil.rmtree(self.staging.path)

    def sweep(self) -> None:
        """Remove the scratch files of a build that was killed."""
        for shelf in ("", ".build", *_SHELVES):
            for path in list((self.path / shelf).glob(".*.[0-9]*.part")):
                path.unlink(missing_ok=True)

    def _stamp(self) -> tuple[str, str]:
        with suppress(OSError):
            digest, _, engine = (self.private / "stamp").read_text("ascii", "replace").partition(" ")
            return digest, engine
        return "", ""


@contextmanager
def opened(path: Path) -> Iterator[Folder]:
    """The folder, for this build alone. One that was made for a build that wrote nothing is removed again."""
    folder, is_new = Folder(path), not path.exists()
    try:
        folder.private.mkdir(parents=True, exist_ok=True)
        with (folder.private / "lock").open("ab") as lock:
            _lock(lock, path)
            yield folder
    except OSError as error:
        cure = "Close it if it is open in another program, or choose another folder."
        place = str(error.filename2 or error.filename or path).removesuffix(folder.private.name)
        raise WorkingsError(f"Cannot write it ({error.strerror}).", cure, place) from None
    finally:
        if is_new and not folder.record.exists():
            shutil.rmtree(folder.private, ignore_errors=True)
            with suppress(OSError):
                path.rmdir()


def _lock(file: IO[bytes], folder: Path) -> None:
    """The system lets go of the lock when the process ends, so a killed build leaves none behind."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise WorkingsError("Another build is writing here.", "Wait for it to finish.", str(folder)) from None
    except OSError:
        pass  # Some network drives have no locks.


def _digest(path: Path) -> str:
    return sha256(path.read_bytes()).hexdigest()


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0
