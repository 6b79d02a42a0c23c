"""The coverage study: `python -m benchmarks.coverage [PART...]` runs the parts and rewrites docs/coverage.md."""

import argparse
from importlib import import_module

from benchmarks import coverage_page
from benchmarks.coverage_common import run, store

PARTS = ("counts", "quoted", "tables", "appendix", "records", "burden")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all by default")
    parts = parser.parse_args().parts or PARTS
    if unknown := set(parts) - set(PARTS):
        parser.error(f"unknown part {min(unknown)}")
    for part in parts:
        store(part, run(import_module(f"benchmarks.coverage_{part}").settings()))
    coverage_page.main()


if __name__ == "__main__":
    main()
