"""A study as the checkers know it: the spec as it was typed, the results by the public interface, and the report."""

import contextlib
import csv
import math
import tempfile
from functools import cache, cached_property
from pathlib import Path

import yaml

import pafreport
from tests.reports.derived.published import impact_ratio, without_limits
from tests.reports.derived.reshaping import reshaped
from tests.reports.reading.page import read_page, tidy
from tests.reports.reading.printed import number
from tests.studies import EXAMPLES, ROOT

# The starter for records names a file that the user has yet to supply.
_WITHOUT_DATA = ROOT / "pafreport" / "starters" / "records.yaml"
PATHS = {
    path.stem: path
    for path in [*EXAMPLES, *sorted((Path(__file__).parent / "studies").glob("*.yaml"))]
    if path != _WITHOUT_DATA
}
_Z = 1.959963984540054
RATIOS = {"RR": "risk_ratio", "PR": "risk_ratio", "OR": "odds_ratio", "IRR": "rate_ratio", "HR": "hazard_ratio"}


class _TextLoader(yaml.SafeLoader):
    """Leaves every scalar as the text that was typed."""

    yaml_implicit_resolvers = {"<": yaml.SafeLoader.yaml_implicit_resolvers["<"]}  # noqa: RUF012


@cache
def _catalogue():
    files = (ROOT / "pafreport" / "locales" / "en").glob("*.yaml")
    texts = (file.read_text("utf-8").replace("{noun}", "cases").replace("{noun:title}", "Cases") for file in files)
    return [yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)) for text in texts]


@cache
def words(section):
    """A section of the English catalogue."""
    return {key: value for file in _catalogue() for key, value in file.get(section, {}).items()}


def method_title(name):
    return words("methods")[name]["title"]


def basis_of(row):
    """A fraction in the exposed is never quoted itself."""
    return "From the ratio" if row.method == "quoted" and row.quantity in ("afe", "pfe") else method_title(row.method)


@cache
def study_named(name):
    from tests.reports.several import Several

    spec = _typed(PATHS[name])
    return Several(PATHS[name], spec) if {"analyses", "sensitivity"} & set(spec) else Study(PATHS[name])


def _typed(path):
    return yaml.load(path.read_text(encoding="utf-8"), _TextLoader)


def _in_plain_numbers(given):
    """An exposure with what its coefficient or its rates stand for."""
    if "smoking_impact" in (given or {}):
        return given | {"prevalence": f"{impact_ratio(given['smoking_impact']):.2%}"}
    if any("rate" in level for level in (given or {}).get("levels", {}).values()):
        return given | {"measure": "IRR"}
    if "log_ratio" not in (given or {}):
        return given
    ratio, lower, upper = (math.exp(number(given["log_ratio"]) + z * number(given["se"])) for z in (0, -_Z, _Z))
    return given | {"ratio": f"{ratio} ({lower}-{upper})"}


class Study:
    def __init__(self, path, spec=None):
        """`spec` stands in for the file's own, as one of its analyses would if it were alone."""
        self.path = path
        self.spec = spec or _typed(path)
        self.exposures = {name: _in_plain_numbers(given) for name, given in self.spec.get("exposures", {}).items()}
        self.loaded = pafreport.load(path) if spec is None else self._load(spec)
        self.analysis = pafreport.analyze(self.loaded)
        self.estimates = self.analysis.estimates
        self.level = number(self.spec.get("intervals", {}).get("level", "95%"))
        self.times = [number(time) for time in self.spec.get("records", {}).get("at", [])]

    def owner(self, block):
        """The study that a block of its report is about."""
        return self

    def pieces(self, text):
        """A paragraph's parts, each with the study that it is about."""
        return [(self, text)]

    def analysis_with(self, section, **keys):
        """The results of the same study with these keys in one of its sections."""
        return pafreport.analyze(self._load({**self.spec, section: self.spec.get(section, {}) | keys}))

    def imputation(self, number):
        """The results of one imputed data set alone."""
        keys = dict(self.spec["records"])
        keys["where"] = {keys.pop("imputation"): str(number)}
        return pafreport.analyze(self._load({**self.spec, "records": keys}))

    def _load(self, spec):
        with contextlib.chdir(self.path.parent):
            return pafreport.load(spec | {"pafreport": 1})

    def render(self, suffix, language="en", edition=None):
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder) / f"report.{suffix}"
            pafreport.render(self.analysis, file, language=language, edition=edition)
            return file.read_bytes()

    @cached_property
    def html(self):
        return self.render("html").decode()

    @cached_property
    def page(self):
        return read_page(self.html)

    @cached_property
    def json(self):
        return self.analysis.to_dict()

    def find(self, quantity, method=None, **where):
        """That method's result or else the primary one, or None. A fraction over time is that of the last time."""
        if self.times and not quantity.endswith("_ratio"):
            where.setdefault("time", self.times[-1])
        try:
            return self.analysis.select(quantity, method=method, **where)
        except KeyError:
            return None

    def rows(self, quantity):
        return [row for row in self.estimates if row.quantity == quantity]

    def alternatives(self, quantity, **where):
        """Every method's result, with the primary one first."""
        methods = dict.fromkeys(row.method for row in self.rows(quantity))
        found = [row for method in methods if (row := self.find(quantity, method, **where))]
        return sorted(found, key=lambda row: not row.primary)

    def titled(self, quantity, title, **where):
        """The result of the method that the report calls by this title."""
        [row] = [row for row in self.alternatives(quantity, **where) if basis_of(row) == title]
        return row

    def headline(self, **where):
        """The PAF of the one exposure, or the joint PAF of several."""
        return self.find("paf" if self.only else "joint_paf", exposure=self.only, **where)

    @property
    def only(self):
        """The exposure, if there is just one."""
        return next(iter(self.exposures)) if len(self.exposures) == 1 else None

    @property
    def counts_time(self):
        """Whether its rates come from counted person-time, and were not quoted."""
        return any(row.method != "quoted" for row in self.rows("rate"))

    def ratio_quantity(self, exposure):
        """The kind of ratio that an exposure's PAF rests on."""
        if measure := self.exposures[exposure].get("measure"):
            return RATIOS[measure]
        if "records" in self.spec:
            return next(row.quantity for row in self.estimates if row.method == "model")
        if self.spec["design"].endswith("case-control"):
            return "odds_ratio"
        return "rate_ratio" if self.rows("rate") else "risk_ratio"

    def outcome(self, key):
        outcome = self.spec["outcome"]
        return without_limits(outcome[key]) if isinstance(outcome, dict) and key in outcome else None

    def label(self, exposure):
        return self.exposures[exposure].get("label", exposure)

    def exposure(self, label):
        """The exposure with this label. A report of one exposure may leave it unnamed."""
        [name] = [name for name in self.exposures if label in (self.label(name), self.cause(name)) or not label]
        return name

    def named_first(self, text):
        """The exposure with which a text starts, in quotation marks or not."""
        starts = [name for name in self.exposures if text.lstrip("“").startswith(self.cause(name))]
        return max(starts, key=lambda name: len(self.cause(name)))

    def cause(self, exposure):
        """What its cases are attributable to: with a target, missing that."""
        given = self.exposures[exposure]
        label = self.label(exposure)
        if "target" not in given:
            return label
        if given["target"] == "exposed":
            return f"lack of {label}"
        if "levels" in given:
            return f"{label} other than {given['target']}"
        return f"{label} away from the target" if "curve" in given else f"{label} below the target"

    def level_named(self, exposure, label):
        """None stands for all the exposed."""
        levels = self.exposures[exposure].get("levels", {})
        by_label = {given["label"]: name for name, given in levels.items() if "label" in given}
        fixed = {"": None, "All exposed": None, "Exposed": "exposed", "Unexposed": "unexposed", "Yes": "1", "No": "0"}
        return {**fixed, **by_label}.get(label, label)

    @cached_property
    def quantity_titles(self):
        if self.spec["design"] == "cross-sectional":
            return words("quantities") | words("report")["cross-sectional"]
        return words("quantities")

    def quantity(self, label):
        [quantity] = [name for name, title in self.quantity_titles.items() if title == label]
        return quantity

    def table(self, given):
        """The rows of a table in the spec, which is a list, the name of a CSV file, or a file with keys."""
        if isinstance(given, list):
            return given
        if isinstance(given, dict):
            return reshaped(self.path.parent, given)[0]
        with (self.path.parent / given).open(encoding="utf-8", newline="") as file:
            return [{key: cell for key, cell in row.items() if cell} for row in csv.DictReader(file)]

    @cached_property
    def own_words(self):
        """The user's labels that hold digits, such as `30-49`, longest first. They are text, not figures."""
        tables = [self.table(self.spec["burden"]["cases"])] if "cases" in self.spec.get("burden", {}) else []
        texts = {tidy(text) for text in texts_in([self.spec, *tables])}
        return sorted((text for text in texts if _is_label(text)), key=len, reverse=True)


def texts_in(tree):
    if isinstance(tree, str):
        yield tree
        return
    for branch in [*tree, *tree.values()] if isinstance(tree, dict) else tree:
        yield from texts_in(branch)


def _is_label(text):
    try:
        number(text.partition(" (")[0])
    except ValueError:
        return any(char.isdigit() for char in text)
    return False
