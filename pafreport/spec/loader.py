"""From a file, text or mapping to a `Study`."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from pafreport.findings import Finding, Location, SetupError, SpecError
from pafreport.messages import Message
from pafreport.spec import limits
from pafreport.spec.consistency import check_consistency
from pafreport.spec.families import read_as_typed
from pafreport.spec.files import Files, ProjectFiles
from pafreport.spec.frames import FramesAndFiles, float_text
from pafreport.spec.model import Spec
from pafreport.spec.numbers import InvalidValueError
from pafreport.spec.pasted import write_out
from pafreport.spec.source import Problems, has_analyses
from pafreport.spec.study import Reading, Study, StudyData
from pafreport.spec.tables.reader import TableReader
from pafreport.spec.text import decode
from pafreport.spec.validation import validate
from pafreport.spec.yaml_reader import read_yaml

MAPPING_NAME = "study.yaml"


def load_file(path: Path, allow_outside: bool = False) -> Study:
    return load_text(*read_spec(path), ProjectFiles(path.parent, allow_outside))


def read_spec(path: Path) -> tuple[str, str]:
    """A spec's text, and its name."""
    try:
        with path.open("rb") as file:
            data = file.read(limits.SPEC_BYTES + 1)
        size = max(len(data), path.stat().st_size)
    except OSError as error:
        raise SetupError(Message("file.unreadable", name=str(path), reason=error.strerror)) from error
    # A file name need not be valid Unicode, and a report must be.
    name = path.name.encode(errors="replace").decode()
    if size > limits.SPEC_BYTES:
        what = Message("limit.bytes")
        raise _refusal("limit-exceeded", name, Message("limit.exceeded", what=what, size=size, limit=limits.SPEC_BYTES))
    return _decoded(data, name), name


def load_mapping(mapping: Mapping[str, Any], allow_outside: bool = False) -> Study:
    """A mapping is written as YAML first, so that it gets the same checks and its report can embed it."""
    files = FramesAndFiles(Path.cwd(), allow_outside)
    try:
        text = yaml.dump(files.named(mapping), Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=2**20)
    except InvalidValueError as error:
        raise _refusal("invalid-value", MAPPING_NAME, error.message) from error
    except yaml.representer.RepresenterError as error:
        message = Message("file.unsupported-value", type=type(error.args[-1]).__name__)
        raise _refusal("invalid-value", MAPPING_NAME, message) from error
    return load_text(text, MAPPING_NAME, files)


def load_bytes(data: bytes, name: str, files: Files) -> Study:
    return load_text(_decoded(data, name), name, files)


def _decoded(data: bytes, name: str) -> str:
    try:
        return decode(data)
    except UnicodeDecodeError as error:
        raise _refusal("yaml-syntax", name, Message("file.encoding")) from error


def load_text(text: str, name: str, files: Files, stored_tables: Mapping[str, Any] | None = None) -> Study:
    problems = read_yaml(text, name)
    if has_analyses(problems.source):
        from pafreport.spec.analyses.reading import read_analyses

        return read_analyses(problems, files, stored_tables)
    return read_study(TableReader(problems, files, stored_tables))


def read_study(tables: TableReader) -> Study:
    """The one analysis in the reader's source."""
    write_out(tables.problems, tables)
    return build_study(validate(tables.problems), tables.problems, tables.files, tables)


def build_study(spec: Spec, problems: Problems, files: Files, tables: TableReader) -> Study:
    reading = Reading(spec, problems, files, tables)
    data = StudyData()
    if check_consistency(spec, problems):
        reading, data = read_as_typed(reading)
        spec = reading.spec
    if spec.correlations and not len(problems):
        from pafreport.spec.correlations import with_communalities

        spec = with_communalities(reading)
    problems.raise_any()
    return Study(spec, problems.source, files, reading.tables.tables, data)


def _refusal(rule: str, name: str, message: Message) -> SpecError:
    return SpecError([Finding(rule, "error", message, Location(name, 1, 1))])


class _Dumper(yaml.SafeDumper):
    def represent_data(self, data: Any) -> Any:
        if isinstance(data, np.generic | np.ndarray):
            data = data.tolist()
        elif isinstance(data, Path):
            data = str(data)
        elif isinstance(data, Mapping) and type(data) is not dict:
            data = dict(data)
        if isinstance(data, float) and float_text(repr(data)) != repr(data):
            return self.represent_str(float_text(repr(data)))
        return super().represent_data(data)
