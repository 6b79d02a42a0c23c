"""A paper's printed figures beside the recomputed ones."""

from tests.reports.checkers.registry import sentence, table
from tests.reports.checkers.topics.inputs import position
from tests.reports.reading.page import Text
from tests.reports.reading.printed import assert_estimate, assert_limits, assert_value, number, times
from tests.reports.study import method_title

_COORDINATES = ("exposure", "level", "pattern", "after", "scenario", "group", "comparison")


_VERDICTS = ("match", "rounding", "undetermined", "mismatch")
_AGREEING = ("match", "rounding")


@sentence(
    "#match match",
    "#rounding within rounding",
    "#undetermined undetermined",
    "#mismatch mismatch",
    "#unchecked printed interval",
    "Of the figures that agree, #warned rest",
    within="The audit of the printed figures",
)
def tally(study):
    claims = study.json["claims"]
    counts = {verdict: sum(claim["verdict"] == verdict for claim in claims) for verdict in _VERDICTS}
    counts["unchecked"] = sum(bool(claim["reported_ci"]) and not claim["interval_verdict"] for claim in claims)
    counts["warned"] = sum(claim["verdict"] in _AGREEING and bool(claim["warnings"]) for claim in claims)
    return counts


def _result(study, typed):
    return study.find(
        typed["quantity"], typed.get("method"), **{key: typed[key] for key in _COORDINATES if key in typed}
    )


def _assert_name(study, typed, cell):
    """The row's name has the figure's quantity, method, unit and coordinates."""
    quantity, _, place = cell.partition(": ")
    if "per" in typed:
        quantity = quantity.removesuffix(f", per {int(typed['per']):,}")
    if "method" in typed:
        quantity = quantity.removesuffix(f" ({method_title(typed['method'])})")
    assert study.quantity(quantity) == typed["quantity"]
    name = typed.get("exposure")
    parts = [study.label(name)] if name and not study.only else []
    if "comparison" in typed:
        parts.append(study.spec["comparisons"][typed["comparison"]]["label"])
    if level := typed.get("level"):
        given = study.exposures.get(name, {}).get("levels", {}).get(level, {})
        parts.append(given.get("label", level))
    parts += [f"after {study.label(other)}" for other in typed.get("after", [])]
    parts += [f"{study.label(other)} = {level}" for other, level in typed.get("pattern", {}).items()]
    parts += [f"{column} = {label}" for column, label in typed.get("group", {}).items()]
    assert place.lower() == ", ".join(parts).lower()


def _notes(study):
    [section] = [section for section in study.page.sections if section.name == "audit"]
    return [block.text for block in section.blocks if isinstance(block, Text)]


def _disagreeing(study):
    """Indices: each mismatch with those that follow from it, and then the undetermined."""
    claims = study.json["claims"]

    def source(index):
        return index if claims[index]["follows_from"] is None else claims[index]["follows_from"]

    mismatches = [index for index, claim in enumerate(claims) if claim["verdict"] == "mismatch"]
    sources = list(dict.fromkeys(map(source, mismatches)))
    mismatches.sort(key=lambda index: (sources.index(source(index)), source(index) != index))
    return [*mismatches, *(index for index, claim in enumerate(claims) if claim["verdict"] == "undetermined")]


@table("Printed figures that disagree or cannot be decided")
def disagreements(study, table, row):
    return _cells(study, table, row, _disagreeing(study))


@table("Printed figures that agree")
def agreements(study, table, row):
    indices = [index for index, claim in enumerate(study.json["claims"]) if claim["verdict"] in _AGREEING]
    return _cells(study, table, row, indices)


def _cells(study, table, row, indices):
    assert len(table.rows) == len(indices)
    typed = study.spec["reported"][indices[position(table, row)]]
    claim = study.json["claims"][indices[position(table, row)]]
    result = times(_result(study, typed), number(typed.get("per", "1")))
    limits = " ({} to {})".format(*typed["ci"]) if "ci" in typed else ""

    def verdict(cell):
        if claim["verdict"] in _AGREEING:
            is_unchecked = bool(limits) and not claim["interval_verdict"]
            assert cell == claim["verdict"] + ", interval not checked" * is_unchecked
            return
        word, _, note = cell.removesuffix(")").partition(" (")
        assert word == claim["verdict"]
        notes = [text for text in _notes(study) if "have one" not in text]
        assert claim["explanation"].startswith(notes[int(note) - 1])

    has_limits = limits and result.lower is not None
    return {
        "Figure": lambda cell: _assert_name(study, typed, cell),
        "Where": typed.get("where"),
        "Printed": typed["value"] + limits,
        "Recomputed": lambda cell: assert_estimate(cell, result if has_limits else result.value),
        "Verdict": verdict,
    }


def _explained(study, text):
    """The claims whose explanation holds this text, each with its result and its unit."""
    pairs = zip(study.json["claims"], study.spec["reported"], strict=True)
    return [
        (claim, _result(study, typed), number(typed.get("per", "1")))
        for claim, typed in pairs
        if text in claim["explanation"]
    ]


@sentence("Rounding explains only <span>. ")
def reach(study, span):
    [(claim, _, per), *_] = _explained(study, span)
    for printed, end in zip(span.split(" to "), claim["range"], strict=True):
        assert_value(printed, end * per)
    return {"span": span}


@sentence("The recomputed one is <span>.$")
def interval(study, span):
    [(_, result, per), *_] = _explained(study, span)
    assert_limits(span, times(result, per))
    return {"span": span}


@sentence("It may come from Levin's formula with an adjusted ratio, which gives #value.")
def levin_mistake(study):
    return {"value": study.find("paf", "levin", exposure=study.only)}


@sentence("The printed figure is <share> <side> than the recomputed one.")
def difference(study, share, side):
    [(claim, result, _), *_] = _explained(study, f"is {share} {side} than")
    excess = claim["reported"] / result.value - 1
    assert_value(share, abs(excess))
    return {"share": share, "side": "larger" if excess > 0 else "smaller"}


def _source(study):
    """The one mismatch that others follow from: its entry, and how many there are with it."""
    followers = [claim["follows_from"] for claim in study.json["claims"] if claim["follows_from"] is not None]
    [index] = set(followers)
    return study.spec["reported"][index], 1 + len(followers)


@sentence("It follows from the printed #value.", "#count mismatches have one source, the #value printed for")
def one_source(study):
    typed, count = _source(study)
    return {"value": typed["value"], "count": count}


@sentence("Miettinen's formula gives it if <share> of the cases were exposed, against <plain> without confounding.")
def implied_share(study, share, plain):
    [(claim, *_)] = _explained(study, f"if {share} of the cases")
    typed = study.exposures[claim["exposure"]]
    ratio = number(typed["ratio"])
    prevalence = number(typed["prevalence"])
    assert_value(share, claim["reported"] * ratio / (ratio - 1))
    assert_value(plain, prevalence * ratio / (1 + prevalence * (ratio - 1)))
    return {"share": share, "plain": plain}


@sentence("It agrees with the figure for lacking the protective factor, <value>.$")
def lacking(study, value):
    [(claim, *_)] = _explained(study, f"protective factor, {value}")
    typed = study.exposures[claim["exposure"]]
    ratio = number(typed["ratio"])
    prevalence = number(typed["prevalence"])
    assert_value(value, 1 - ratio / (1 + prevalence * (ratio - 1)))
    return {"value": value}


@sentence("Two digits of <value> may have been transposed.")
def transposed(study, value):
    [(_, result, per), *_] = _explained(study, f"Two digits of {value}")
    assert_value(value, result.value * per)
    return {"value": value}
