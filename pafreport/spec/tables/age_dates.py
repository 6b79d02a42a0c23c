"""Age bands that Excel turned into dates: 5-9 into 9-May, 10-14 into Oct-14."""

import re
from collections.abc import Collection

from pafreport.spec.tables.headers import name_key

Band = tuple[int, int]

_MONTH_NAMES = "jan ene,feb fev,mar,apr abr,may mai,jun,jul,aug ago,sep sept set,oct out,nov,dec dic dez"
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES.split(","), 1) for name in names.split()}
_MONTH = f"({'|'.join(_MONTHS)})\\.?"
_NUMBER_MONTH = re.compile(rf"([0-9]{{1,2}})[-/ .]{_MONTH}(?:[-/ ][0-9]{{2,4}})?")
_MONTH_NUMBER = re.compile(rf"{_MONTH}[-/ ](?:19|20)?([0-9]{{1,2}})")
_YEAR_FIRST = re.compile(r"[0-9]{2}([0-9]{2})-([0-9]{2})-([0-9]{2})(?:[ t]00:00.*)?")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.])([0-9]{1,2})\2(?:[0-9]{2})?([0-9]{2})(?: 0?0:00.*)?")
_DAY_NUMBER = re.compile(r"[2-5][0-9]{4}")
_BAND = re.compile(
    r"([0-9]{1,3}) ?(?:[-–—]|to|a) ?([0-9]{1,3})|([0-9]{1,3}) ?\+|(?:≥|>=) ?([0-9]{1,3})|< ?([0-9]{1,3})"
)
_AGE_NAME = re.compile(r"^age(?:$|group|band|grp|class|cat)|edad$|idade$|etari[oa]$")
_OLDEST = 999
_MOST_LABELS = 500


def is_age_column(name: str) -> bool:
    return bool(_AGE_NAME.search(name_key(name)))


def repair_dates(column: str, labels: Collection[str]) -> dict[str, str | None]:
    """For each date in a column of bands, the band that it was, or None where that is not certain."""
    bands = {band for label in labels if (band := _band(label))}
    if not bands and not is_age_column(column):
        return {}
    dates = {label: found for label in labels if (found := _candidates(label.casefold())) is not None}
    if len(dates) + len(bands) > _MOST_LABELS:
        return dict.fromkeys(dates)
    fitting = {label: [band for band in found if not _overlaps(band, bands)] for label, found in dates.items()}
    chosen = {label: found[0] for label, found in fitting.items() if len(found) == 1}
    repaired: dict[str, str | None] = dict.fromkeys(dates)
    for label, (start, end) in chosen.items():
        others = bands | {band for other, band in chosen.items() if other != label}
        adjoins = any(end + 1 == low or high + 1 == start for low, high in others)
        if adjoins and not _overlaps((start, end), others):
            repaired[label] = f"{start}-{end}"
    return repaired


def _band(label: str) -> Band | None:
    if not (match := _BAND.fullmatch(label)):
        return None
    if match[1]:
        return int(match[1]), int(match[2])
    return (0, int(match[5]) - 1) if match[5] else (int(match[3] or match[4]), _OLDEST)


def _overlaps(band: Band, others: Collection[Band]) -> bool:
    return any(band[0] <= high and low <= band[1] for low, high in others)


def _candidates(label: str) -> set[Band] | None:
    """The bands that Excel would turn into this date, or None if it is no date."""
    if match := _NUMBER_MONTH.fullmatch(label):
        pairs = [(int(match[1]), _MONTHS[match[2]])]
    elif match := _MONTH_NUMBER.fullmatch(label):
        pairs = [(_MONTHS[match[1]], int(match[2]))]
    elif match := _YEAR_FIRST.fullmatch(label):
        pairs = _pairs(int(match[3]), int(match[2]), int(match[1]))
    elif match := _YEAR_LAST.fullmatch(label):
        first, second, year = int(match[1]), int(match[3]), int(match[4])
        pairs = _pairs(first, second, year) + _pairs(second, first, year)
    else:
        return set() if _DAY_NUMBER.fullmatch(label) else None
    return {(min(pair), max(pair)) for pair in pairs if 0 < min(pair) < max(pair)}


def _pairs(day: int, month: int, year: int) -> list[Band]:
    # 10-14 may have been taken for October 2014, which is kept as the first of that month.
    return [(day, month), (month, year)] if day == 1 and month < year else [(day, month)]
