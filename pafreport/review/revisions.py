"""Files as they were at a git revision."""

import os
import posixpath
from dataclasses import dataclass
from pathlib import Path

from pafreport.audit.git import Commit
from pafreport.findings import SetupError
from pafreport.messages import Message
from pafreport.spec.numbers import InvalidValueError


@dataclass(frozen=True)
class RevisionFiles:
    commit: Commit
    # The spec's folder, from the repository's root.
    folder: str

    def read(self, name: str, limit: int) -> bytes:
        path = posixpath.normpath(posixpath.join(self.folder, name.replace("\\", "/")))
        if path.startswith(("../", "/")):
            raise InvalidValueError("diff.outside", name=name)
        if not (found := self.commit.blob(path)):
            raise InvalidValueError("diff.not-committed", name=name)
        blob, size = found
        if size > limit:
            raise InvalidValueError("limit.exceeded", what=Message("limit.bytes"), size=size, limit=limit)
        if (data := self.commit.read(blob)) is None:
            raise InvalidValueError("diff.not-committed", name=name)
        return data


def at_revision(typed: str) -> tuple[RevisionFiles, str]:
    """The folder and the name of `REV:path`. As in git, the path starts at the root; failing that, it starts here."""
    revision, _, path = typed.partition(":")
    here = Path(os.path.realpath(path))
    commit = Commit.find(here.parent if Path(path).is_absolute() else Path(), revision)
    if commit is None:
        raise SetupError(Message("diff.no-revision", name=typed, revision=revision))
    from_root = (
        [] if path.startswith(".") and path[:2] in ("./", "..") else [posixpath.normpath(path.replace("\\", "/"))]
    )
    from_here = [here.relative_to(commit.root).as_posix()] if here.is_relative_to(commit.root) else []
    if not (found := next((name for name in from_root + from_here if commit.blob(name)), None)):
        raise SetupError(Message("diff.no-path", path=path, revision=revision))
    return RevisionFiles(commit, posixpath.dirname(found)), posixpath.basename(found)
