"""Groups whose means or proportions are compared."""

from pafreport.spec.model import Comparison, Group
from pafreport.spec.source import Problems, SpecPath
from pafreport.spec.study import Reading

_MEANS, _PROPORTIONS = ["n", "mean", "sd"], ["cases", "total"]


def read(reading: Reading) -> dict[str, Comparison]:
    for name, comparison in reading.spec.comparisons.items():
        path = ("comparisons", name, "groups")
        kinds = [group.given(*_MEANS, *_PROPORTIONS) for group in comparison.groups.values()]
        if not kinds:
            reading.problems.add("incomplete-data", path, "value.empty")
        for (label, group), kind in zip(comparison.groups.items(), kinds, strict=True):
            if kind not in (_MEANS, _PROPORTIONS) or (kinds[0] in (_MEANS, _PROPORTIONS) and kind != kinds[0]):
                reading.problems.add("incomplete-data", (*path, label), "comparisons.group-keys", group=label)
            else:
                _check_group(group, (*path, label), reading.problems)
    return reading.spec.comparisons


def _check_group(group: Group, path: SpecPath, problems: Problems) -> None:
    if group.n is not None and group.n < 2:
        problems.add("impossible-counts", (*path, "n"), "comparisons.one-person")
    if group.sd is not None and group.sd <= 0:
        problems.add("invalid-value", (*path, "sd"), "exposure.zero", key="sd")
    if group.total == 0:
        problems.add("impossible-counts", (*path, "total"), "exposure.zero", key="total")
    elif group.cases is not None and group.total is not None and group.cases > group.total:
        problems.add("impossible-counts", path, "exposure.cases-above-total", cases=group.cases, total=group.total)
