"""Reads from git without running anything that a repository's configuration names.

Only plumbing that reads objects is used: it consults no index, hook, filter or text conversion.
"""

import hashlib
import os
import re
import subprocess
from collections.abc import Iterable
from pathlib import Path

_SECONDS = 60
_SAFE = {
    # A partial clone would otherwise fetch a missing object with the repository's own transport commands.
    "GIT_NO_LAZY_FETCH": "1",
    "GIT_ALLOW_PROTOCOL": "none",
    "GIT_NO_REPLACE_OBJECTS": "1",
    "GIT_OPTIONAL_LOCKS": "0",
    "GIT_TERMINAL_PROMPT": "0",
}
# A hook's environment points at the repository that ran it, which need not be the spec's.
_INHERITED = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_OBJECT_DIRECTORY", "GIT_PREFIX")
_BLOB = re.compile(rb"([0-9a-f]{40,64}) blob (\d+)\n")
_LFS_POINTER = 200


def _git(folder: Path, *arguments: str, given: bytes = b"") -> bytes | None:
    """None if git is missing or fails."""
    environment = {key: value for key, value in os.environ.items() if key not in _INHERITED} | _SAFE
    command = ["git", "--no-pager", "-C", str(folder), "-c", "core.fsmonitor=false", *arguments]
    try:
        done = subprocess.run(command, input=given, capture_output=True, env=environment, timeout=_SECONDS, check=False)
    except (OSError, ValueError, subprocess.TimeoutExpired):
        return None
    return None if done.returncode else done.stdout


class Commit:
    def __init__(self, root: Path, name: str) -> None:
        self.root, self.name = root, name

    @classmethod
    def find(cls, folder: Path, revision: str = "HEAD") -> "Commit | None":
        """A revision of the repository that holds the folder."""
        folder = folder.resolve()
        root = next((parent for parent in (folder, *folder.parents) if (parent / ".git").exists()), None)
        if root is None or revision.startswith("-"):
            return None
        name = _git(root, "rev-parse", "--verify", "--quiet", f"{revision}^{{commit}}") or b""
        return cls(root, name.decode().strip()) if re.fullmatch(rb"[0-9a-f]{40,64}\s*", name) else None

    def blob(self, path: str) -> tuple[str, int] | None:
        """The id and size of a file, by its path from the root. Links are followed only inside the commit."""
        asked = os.fsencode(f"{self.name}:{path}\n")
        found = _BLOB.fullmatch(_git(self.root, "cat-file", "--batch-check", "--follow-symlinks", given=asked) or b"")
        return (found[1].decode(), int(found[2])) if found else None

    def read(self, blob: str) -> bytes | None:
        return _git(self.root, "cat-file", "blob", blob)

    def holds(self, files: Iterable[Path]) -> bool:
        """Whether every file is in the commit as it is on disk."""
        return all(file.is_relative_to(self.root) and self._holds(file) for file in files)

    def _holds(self, file: Path) -> bool:
        if not (found := self.blob(file.relative_to(self.root).as_posix())):
            return False
        blob, size = found
        try:
            data = file.read_bytes()
        except OSError:
            return False
        if size < min(_LFS_POINTER, len(data)) and hashlib.sha256(data).hexdigest().encode() in (
            self.read(blob) or b""
        ):
            return True
        # Git on Windows stores line ends as LF.
        data = data if len(data) == size else data.replace(b"\r\n", b"\n")
        digest = hashlib.new("sha1" if len(blob) == 40 else "sha256", b"blob %d\0" % len(data), usedforsecurity=False)
        digest.update(data)
        return digest.hexdigest() == blob
