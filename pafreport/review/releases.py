"""Verifies a report that another release made, whose layout, wording and rows need not be today's."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass

from pydantic import BaseModel, ConfigDict, ValidationError

from pafreport.audit.provenance import versions
from pafreport.messages import Message
from pafreport.rendering.embedding import MOST_ESTIMATES, RESULTS
from pafreport.rendering.labels import describe_coordinates
from pafreport.results.estimates import Estimate
from pafreport.review.changes import Change, changes, same_number
from pafreport.review.corrections import Correction, Extent, corrections_since, release
from pafreport.review.figures import typed_numbers
from pafreport.review.opening import Opened, UnreadableError
from pafreport.review.pages import doubtful_styles, read_pdf
from pafreport.review.tracing import Evidence, trace
from pafreport.review.verification import Verification, differences
from pafreport.review.visible import Seen, seen_in_html
from pafreport.spec.study import Study
from pafreport.version import __version__

_LONGEST_TEXT = 5_000_000
_MOST_ROWS_LISTED = 50
# Its PDFs do not carry their styles, but a warning that they hid can be missed by its name.
_NAMES_EVERY_RULE = "0.1.0"
_VERSION_ON_PAGE = re.compile(r"pafreport\s+(\d+\.\d+\.\d+)")
_HASH_ON_PAGE = re.compile(r"\b[0-9a-f]{64}\b")
_COMMIT_ON_PAGE = re.compile(r"\bcommit\s+([0-9a-f]{40})\b")


@dataclass(frozen=True)
class Today:
    """What this release makes of a report's inputs."""

    study: Study
    estimates: Sequence[Estimate]
    # The results as it would embed them, and its HTML.
    results: dict[str, object]
    page: str


class _Part(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class _Method(_Part):
    reason: str


class _Finding(_Part):
    rule: str
    severity: str
    message: str
    help: str | None


class _Claim(_Part):
    verdict: str
    explanation: str | None
    reported: float | None
    reported_ci: tuple[float, float] | None
    computed: float | None
    computed_ci: tuple[float, float] | None
    range: tuple[float | None, float | None] | None

    def numbers(self) -> list[float]:
        limits = [*(self.reported_ci or ()), *(self.computed_ci or ()), *(self.range or ())]
        return [number for number in (self.reported, self.computed, *limits) if number is not None]


class _Results(_Part):
    """The parts of the results that every release has."""

    estimates: list[Estimate]
    methods: list[_Method]
    findings: list[_Finding]
    claims: list[_Claim]

    def sentences(self) -> str:
        said = [method.reason for method in self.methods]
        said += [f"{finding.message} {finding.help or ''}" for finding in self.findings]
        said += [claim.explanation or "" for claim in self.claims]
        return "\n".join(said)[:_LONGEST_TEXT]


def compare_releases(report: Opened, today: Today, lacks_templates: bool, found: Verification) -> None:
    """Adds to `found` what differs, what was corrected, and what could not be checked."""
    version = report.stated.provenance.versions["pafreport"]
    try:
        stored = _Results.model_validate(report.results)
    except ValidationError as error:
        raise UnreadableError("verify.damaged", name=RESULTS) from error
    current = _Results.model_validate(today.results)
    found.other_release = True

    changed = list(changes(stored.estimates, today.estimates, today.study, version))
    unlisted = [_describe("verify.row", change) for change in changed if change.correction is None]
    if current.estimates and not stored.estimates:
        unlisted.append(Message("verify.damaged", name=RESULTS))
    for key in ("title", "confidence_level", "provenance"):
        unlisted += differences(report.results.get(key), _known_keys(today.results[key], report.results.get(key)), key)
    corrected = [change.extent for change in changed if change.correction]
    unlisted += _compare_claims(stored.claims, current.claims, bool(corrected), found)
    found.fail(unlisted, _excuse(report, version))
    found.corrections += _list_corrections(changed)

    # A correction that touches no embedded row may still touch the pages.
    is_cut = len(stored.estimates) >= MOST_ESTIMATES
    unseen = [
        correction
        for correction in corrections_since(version)
        if (is_cut or correction.extent is Extent.PAGE)
        and any(correction.applies(today.study.of(row.analysis), row) for row in today.estimates)
    ]
    headings = [_heading(correction) for correction in unseen if correction.extent is Extent.PAGE]
    found.corrections += [heading for heading in headings if heading not in found.corrections]
    extents = {*corrected, *(correction.extent for correction in unseen)}
    touched = {id(change.old) for change in changed}
    evidence = Evidence(
        language=report.stated.language,
        rows=[*stored.estimates, *today.estimates],
        inputs=[*_inputs(report, today.study), *(number for claim in stored.claims for number in claim.numbers())],
        old_sentences=stored.sentences(),
        new_sentences=current.sentences(),
        new_page=seen_in_html(today.page).text,
        corrected=frozenset(extents),
        unchanged=[row for row in stored.estimates if id(row) not in touched],
        has_all_rows=not (is_cut and unseen),
        has_templates=not lacks_templates,
    )
    found.fail(doubtful_styles(report, today.page), _pages_excuse(evidence))
    _compare_pages(report, evidence, stored, version, found)
    found.notes.append(Message("verify.not-compared", version=version))


def _known_keys(current: object, stored: object) -> object:
    """Without the keys that are new since the report was made."""
    if isinstance(current, dict) and isinstance(stored, dict):
        return {key: value for key, value in current.items() if key in stored}
    return current


def _excuse(report: Opened, version: str) -> str | None:
    """Results differ innocently only if the report is of a later release, or was computed with other libraries."""
    stated = report.stated.provenance.versions
    installed = versions()
    other_libraries = any(stated.get(name) != installed.get(name) for name in ("numpy", "scipy"))
    return "verify.version-differs" if other_libraries or release(version) >= release(__version__) else None


def _compare_claims(stored: list[_Claim], current: list[_Claim], corrected: bool, found: Verification) -> list[Message]:
    """The differences in the audit's figures. A change of verdict is only noted."""
    figures = {"reported", "reported_ci"}
    if not corrected:
        figures |= {"computed", "computed_ci"}
    for number, (old, new) in enumerate(zip(stored, current, strict=False), start=1):
        if old.verdict != new.verdict:
            found.notes.append(Message("verify.verdict", number=number, old=old.verdict[:50], new=new.verdict))
    sides = ([claim.model_dump(mode="json", include=figures) for claim in side] for side in (stored, current))
    return list(differences(next(sides), next(sides), "claims"))


def _list_corrections(changed: Sequence[Change]) -> Iterator[Message]:
    by_correction: dict[Correction, list[Change]] = defaultdict(list)
    for change in changed:
        if change.correction:
            by_correction[change.correction].append(change)
    for correction, rows in by_correction.items():
        yield _heading(correction)
        yield from (_describe("verify.corrected-row", change) for change in rows[:_MOST_ROWS_LISTED])
        if len(rows) > _MOST_ROWS_LISTED:
            yield Message("verify.corrected-more", count=len(rows) - _MOST_ROWS_LISTED)


def _heading(correction: Correction) -> Message:
    return Message("verify.correction", version=correction.version, reason=Message(correction.key))


def _describe(key: str, change: Change) -> Message:
    old = change.old
    row = f"{old.quantity} {describe_coordinates(old)}".strip()
    new = Message("diff.absent") if change.new is None else _figures(change.new, old)
    return Message(key, row=f"{row} ({old.method})"[:300], old=_figures(old, change.new), new=new)


def _figures(row: Estimate, other: Estimate | None) -> str:
    """The value and limits as in the JSON, with whatever else differs from the other row."""
    text = f"{row.value:.8g}"
    if row.lower is not None and row.upper is not None:
        text += f" [{row.lower:.8g}, {row.upper:.8g}]"
    if other is None:
        return text
    names = ["method", "primary", "interval"]
    if all(map(same_number, (row.value, row.lower, row.upper), (other.value, other.lower, other.upper))):
        names += ["se", "df", "p_value", "sampling_error"]
    own = asdict(row)
    return " ".join([text, *(f"{name}={own[name]}" for name in names if own[name] != getattr(other, name))])[:300]


def _inputs(report: Opened, study: Study) -> list[float]:
    """The numbers in the spec and its tables, those within labels included."""
    tables = [table for own in study.with_tables for table in own.tables.values()]
    cells = {cell for table in tables for column in table.columns.values() for cell in column}
    labels = " ".join(cell for cell in cells if isinstance(cell, str))
    numbers = [float(cell) for cell in cells if isinstance(cell, int | float)]
    return [*typed_numbers(f"{report.spec.decode()} {labels}"), *numbers, float(study.spec.intervals.level)]


def _pages_excuse(evidence: Evidence) -> str:
    """The report's own version, or its templates, can settle what the pages only suggest."""
    return "verify.version-differs" if evidence.has_templates else "verify.templates-differ"


def _compare_pages(report: Opened, evidence: Evidence, stored: _Results, version: str, found: Verification) -> None:
    seen = _read(report)
    if seen is None:
        found.fail([Message("verify.drawing")])
        return
    excuse = _pages_excuse(evidence)
    if not evidence.has_templates and release(version) == release(_NAMES_EVERY_RULE):
        unspaced = "".join(seen.text.split())
        warned = dict.fromkeys(finding.rule for finding in stored.findings if finding.severity == "warning")
        found.fail([Message("pages.no-warning", rule=rule[:50]) for rule in warned if rule not in unspaced], excuse)
    if seen.breaks_checksum:
        # Some programs rewrite a PDF's pages on saving it.
        found.fail([Message("verify.page-checksum")], "verify.saved-again")
    named = _VERSION_ON_PAGE.findall(seen.text)
    if named and not any(release(shown) == release(version) for shown in named):
        found.fail([Message("verify.other-version", shown=named[0], stated=version)])
    for digest in dict.fromkeys(_HASH_ON_PAGE.findall(seen.text)):
        if digest not in evidence.new_page and all(digest != file.sha256 for file in report.stated.provenance.inputs):
            found.fail([Message("verify.other-hash", shown=digest)], excuse)
    git = report.stated.provenance.git
    for commit in dict.fromkeys(_COMMIT_ON_PAGE.findall(seen.text)):
        if git and commit != git.commit and commit not in evidence.new_page:
            found.fail([Message("verify.other-hash", shown=commit)], excuse)
    traced = trace(seen.text, evidence)
    found.fail(traced.edits, excuse)
    if not traced.figures:
        found.fail([Message("verify.no-figures")], excuse)
    found.notes.append(Message("verify.traced", traced=traced.traced, all=traced.figures))


def _read(report: Opened) -> Seen | None:
    """None if the pages are too many to be a report's, or have been written over."""
    seen = seen_in_html(report.data.decode(errors="replace")) if report.kind == "html" else read_pdf(report.data)
    return None if seen is None or len(seen.text) > _LONGEST_TEXT else seen
