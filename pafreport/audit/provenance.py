"""What a result was made from. It holds no path, user name or time, so equal inputs give equal bytes."""

import hashlib
import sys
from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from pathlib import PureWindowsPath
from typing import Any

from pafreport.spec.files import ProjectFiles
from pafreport.spec.study import Study
from pafreport.spec.text import decode
from pafreport.version import __version__

# Those that can change a figure or a page.
_LIBRARIES = ("numpy", "scipy", "weasyprint")


class Provenance(Mapping[str, Any]):
    """Gathered when first read, because git and package metadata cost more than a whole `check`."""

    def __init__(self, study: Study) -> None:
        self._study = study

    @cached_property
    def _facts(self) -> dict[str, Any]:
        study = self._study
        return {**fingerprint(study), "versions": versions(), "git": _git_state(study)}

    def __getitem__(self, key: str) -> Any:
        return self._facts[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._facts)

    def __len__(self) -> int:
        return len(self._facts)


def fingerprint(study: Study) -> dict[str, Any]:
    """The part of the provenance that follows from the inputs alone."""
    files = [("spec", study.source.name, hashlib.sha256(study.source.text.encode()).hexdigest())]
    files += [(role, table.name, table.sha256) for role, table in study.tables.items() if table.sha256]
    if records := study.data.get("records"):
        files += [(role, *file) for role, file in records.files.items()]
    return {
        "inputs": [
            {"role": role, "file": PureWindowsPath(name).name, "sha256": digest} for role, name, digest in files
        ],
        "seed": int(study.spec.intervals.seed),
    }


@cache
def versions() -> dict[str, str]:
    from importlib import metadata

    found = {"pafreport": __version__, "python": f"{sys.version_info.major}.{sys.version_info.minor}"}
    for name in _LIBRARIES:
        try:
            found[name] = metadata.version(name)
        except metadata.PackageNotFoundError:
            continue
    return found


def _git_state(study: Study) -> dict[str, Any] | None:
    from pafreport.audit.git import Commit

    if not isinstance(files := study.files, ProjectFiles):
        return None
    spec = (files.folder / study.source.name).resolve()
    # A spec from a Python mapping or a pipe has no file.
    if not spec.is_file() or not (commit := Commit.find(spec.parent)):
        return None
    try:
        as_analysed = decode(spec.read_bytes()) == study.source.text
    except (OSError, UnicodeDecodeError):
        as_analysed = False
    return {"commit": commit.name, "modified": not (as_analysed and commit.holds([spec, *files.opened]))}
