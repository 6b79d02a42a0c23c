"""Writes outputs so that a failure at any moment leaves every earlier file whole."""

import contextlib
import os
import secrets
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import BinaryIO

from pafreport.findings import SetupError
from pafreport.messages import Message
from pafreport.spec.files import ProjectFiles
from pafreport.spec.study import Study

FORMATS = ("html", "pdf", "json", "docx", "xlsx", "csv", "svg")

# A file's bytes, or a function that writes them, for results too large to hold twice.
Content = bytes | Callable[[BinaryIO], None]


def inputs_of(study: Study) -> set[Path]:
    """The spec and the files that it read."""
    return (
        {study.files.folder / study.source.name, *study.files.opened}
        if isinstance(study.files, ProjectFiles)
        else set()
    )


def _identity(path: Path) -> tuple[int, int] | None:
    """The same for every name of one file: links, and other letter cases where the file system ignores case."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino


def write_files(files: Mapping[Path, Content], protected: Iterable[Path] = ()) -> None:
    """All contents go to temporary files first, so that a full disk replaces none of the old ones."""
    inputs = {_identity(path) for path in protected} - {None}
    for path in files:
        if _identity(path) in inputs:
            raise SetupError(Message("output.is-input", path=path))
    temporary = {path: path.with_name(f".pafreport-{secrets.token_hex(6)}.tmp") for path in files}
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with temporary[path].open("xb") as file:
                if isinstance(content, bytes):
                    file.write(content)
                else:
                    content(file)
                file.flush()
                os.fsync(file.fileno())
        # A PDF that is open in a viewer is the likeliest to refuse, so it goes first and the set stays consistent.
        for path in sorted(files, key=lambda path: path.suffix not in (".pdf", ".docx", ".xlsx")):
            temporary[path].replace(path)
    except OSError as error:
        raise SetupError(Message("output.unwritable", path=path, reason=error.strerror)) from error
    finally:
        for leftover in temporary.values():
            with contextlib.suppress(OSError):
                leftover.unlink()
