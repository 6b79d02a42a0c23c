"""Runs the coverage study, stores its rows and rewrites docs/coverage.md."""

import argparse
from dataclasses import replace

from benchmarks.coverage import PARTS, page, settings_of
from benchmarks.coverage.running import run, store, stored, whole_blocks


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.coverage", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all by default")
    parser.add_argument(
        "--only", default="", metavar="TEXT", help="the settings with this in an interval's or own name"
    )
    parser.add_argument("--studies", type=int, metavar="N", help="one block of at most this many studies in a setting")
    parser.add_argument("--resume", action="store_true", help="go on from the stored rows, if the code is unchanged")
    parser.add_argument("--page", action="store_true", help="only write the page, from the stored rows")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"unknown part {min(unknown)}")
    if not arguments.page:
        for part in arguments.parts or PARTS:
            run_part(part, arguments.only, arguments.studies, arguments.resume)
    page.write()


def run_part(part: str, only: str, studies: int | None, resume: bool) -> None:
    """Stores the rows after each block, so that a run that is cut short loses little."""
    settings = list(settings_of(part))
    for setting in settings:
        if not any(only in f"{family}: {setting.description}" for family in setting.truths):
            continue
        capped = replace(setting, studies=min(studies, setting.studies), blocks=1) if studies else setting
        so_far = whole_blocks(setting, stored([part])) if resume else []
        for rows in run(capped, so_far):
            store(part, rows, settings)


if __name__ == "__main__":
    main()
