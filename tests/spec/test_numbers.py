import random

import pytest

from pafreport.spec.numbers import InvalidValueError, parse_interval, parse_number, parse_quoted


@pytest.mark.parametrize(
    ("typed", "kind", "value"),
    [
        ("1,91", "ratio", 1.91), ("1·91", "ratio", 1.91), ("1,369", "ratio", 1.369), (".5", "ratio", 0.5),
        ("20%", "share", 0.2), ("6,68 %", "share", 0.0668), ("6.68\u00a0%", "share", 0.0668), ("7e-4", "share", 0.0007),
        ("0,200", "share", 0.2), ("1 445", "count", 1445), ("1\u202f445", "count", 1445), ("1'445", "count", 1445),
        ("1,234,567", "count", 1234567), ("1.234.567", "count", 1234567), ("010", "count", 10), ("84.0", "count", 84),
        ("54,308.5", "amount", 54308.5), ("54.308,5", "amount", 54308.5), ("54 308,5", "amount", 54308.5),
        ("−5", "real", -5), ("8.850", "real", 8.85), ("0e925", "share", 0),
    ],
)  # fmt: skip
def test_numbers_as_people_type_them(typed, kind, value):
    assert parse_number(typed, kind) == value


@pytest.mark.parametrize(
    ("typed", "kind", "cause"),
    [
        ("20", "share", "bare-percentage"), ("120%", "share", "share-above-one"), ("2.088", "count", "ambiguous-count"),
        ("2,088", "count", "ambiguous-count"), ("54.308", "amount", "ambiguous-mark"),
        ("1,234", "real", "ambiguous-mark"),
        ("12.5", "count", "not-whole"), ("-3", "count", "negative"), ("0", "ratio", "ratio-range"),
        ("191%", "ratio", "percent-not-allowed"), ("1:4", "ratio", "not-number"), ("nan", "real", "not-number"),
        (".inf", "real", "not-number"), ("1e400", "real", "out-of-range"), ("12 34", "count", "not-number"),
        ("1,23,456", "count", "not-number"), ("0x10", "count", "not-number"),
    ],
)  # fmt: skip
def test_what_is_ambiguous_or_wrong_is_refused(typed, kind, cause):
    with pytest.raises(InvalidValueError, match=cause):
        parse_number(typed, kind)


@pytest.mark.parametrize(
    "typed",
    [
        "1.91 (1.50–2.43)", "1.91 (1.50-2.43)", "1.91(1.50 - 2.43)", "1.91 (1.50, 2.43)", "1.91 (1.50,2.43)",
        "1.91 [1.50; 2.43]", "1.91 (1.50 to 2.43)", "1.91 (95% CI 1.50–2.43)", "1.91 (95% CI: 1.50, 2.43)",
        "1.91 (95% CI, 1.50 to 2.43)", "1.91; 95% CI 1.50–2.43", "1.91, 95%CI = 1.50—2.43", "1·91 (1·50–2·43)",
        "1,91 (1,50–2,43)", "1,91 (IC95%: 1,50; 2,43)", "1,91 (IC 95 %: 1,50 a 2,43)", "1,91 (IC 95: 1,50 a 2,43)",
        "1,91 (1,50, 2,43)", "RR 1.91 (1.50−2.43)", "1.91 (CI 1.50-2.43)", "1.91 (95% UI 1.50–2.43)",
    ],
)  # fmt: skip
def test_a_pasted_interval(typed):
    ratio = parse_quoted(typed, "ratio")
    assert (ratio, ratio.interval.lower, ratio.interval.upper, ratio.interval.level) == (1.91, 1.5, 2.43, 0.95)


def test_a_pasted_interval_keeps_its_level():
    assert parse_quoted("1.91 (90% CI 1.56–2.34)", "ratio").interval.level == 0.9


def test_one_per_cent_sign_serves_the_limits():
    for typed in ("20% (18–22)", "20% (18–22%)", "20% (95% CI 18% to 22%)"):
        interval = parse_quoted(typed, "share").interval
        assert (interval.lower, interval.upper) == (0.18, 0.22)


def test_negative_limits():
    for typed in ("-1.3 to -0.2", "−1.3–−0.2", "(-1.3, -0.2)"):
        interval = parse_interval(typed, "real")
        assert (interval.lower, interval.upper) == (-1.3, -0.2)


@pytest.mark.parametrize(
    "typed", ["1.91 (1,50,2,43)", "1.91 (2.43–1.50)", "1.91 (1.50)", "1.91 ± 0.2", "1.91 1.50 2.43"]
)
def test_an_unclear_interval_is_refused(typed):
    with pytest.raises(InvalidValueError):
        parse_quoted(typed, "ratio")


def test_the_typed_precision_is_kept():
    steps = [
        parse_number(*typed).step
        for typed in [("1.9", "ratio"), ("1.900", "ratio"), ("71.9%", "share"), ("70", "count")]
    ]
    assert steps == pytest.approx([0.1, 0.001, 0.001, 0])


def test_any_text_gives_a_finite_number_or_a_reason():
    rng, read = random.Random(1), 0
    pieces = [*"0123456789.,·% -–()[];e+'", "95% CI ", " to ", "1.5", "000", "٣", "²"]
    for _ in range(20_000):
        typed = "".join(rng.choices(pieces, k=rng.randint(0, 8)))
        try:
            number = parse_quoted(typed, rng.choice(["count", "amount", "real", "ratio", "share"]))
        except InvalidValueError:
            continue
        read += 1
        assert abs(number) <= 1e15, typed
    assert read > 500
