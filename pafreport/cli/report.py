"""`pafreport report`."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import click

from pafreport.analysis import Depth
from pafreport.cli import watching
from pafreport.cli.batch import Outcome, run_batch, worst
from pafreport.cli.common import REFUSED, check_spec, find_specs, language_option, outside_option, specs_argument
from pafreport.findings import SetupError, printable
from pafreport.locales import translator
from pafreport.messages import Message
from pafreport.rendering.pdf import CHOICES, Choice, Engine, engine_for
from pafreport.rendering.pdf.by_weasyprint import failure
from pafreport.rendering.report import Report
from pafreport.rendering.writing import FORMATS, Content, inputs_of, write_files
from pafreport.spec.model import EDITIONS, Edition
from pafreport.spec.named_files import named_files

# The other formats are still written.
_WITHOUT_PDF = ("engines.no-weasyprint", "engines.typst-failed")
_SAME_IN_EVERY_EDITION = ("json", "csv", "xlsx")


def _formats(_context: click.Context, _parameter: click.Parameter, values: tuple[str, ...]) -> list[str]:
    names = list(dict.fromkeys(name.strip().lower() for value in values for name in value.split(",")))
    if unknown := [name for name in names if name not in FORMATS]:
        raise click.BadParameter(translator("en")("output.format", name=unknown[0], names=FORMATS))
    return names


@click.command("report")
@specs_argument
@click.option(
    "-o",
    "--output",
    metavar="DIR",
    type=click.Path(path_type=Path),
    default=".",
    help="Folder to write to. Default: the current one.",
)
@click.option(
    "--format",
    "formats",
    metavar="LIST",
    multiple=True,
    default=["html,pdf,json"],
    callback=_formats,
    help=f"Any of {', '.join(FORMATS)}, with commas. Default: html,pdf,json.",
)
@click.option(
    "--template-dir",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Folder of templates or CSS that replace the built-in ones.",
)
@click.option(
    "--pdf-engine",
    type=click.Choice(CHOICES, case_sensitive=False),
    default="auto",
    help="Default: auto, which is WeasyPrint where it loads, and otherwise Typst.",
)
@click.option(
    "--edition",
    type=click.Choice(EDITIONS, case_sensitive=False),
    help="For the author (full), a journal's reader (appendix) or a decision maker (brief). Default: the spec's, or "
    "full. Any other is written as DIR/<spec stem>.<edition>.pdf and so on.",
)
@click.option("--watch", is_flag=True, help="Rebuild whenever a spec, table or template is saved.")
@click.option("--open", "opens", is_flag=True, help="Show the report in the browser. With --watch it stays up to date.")
@language_option
@outside_option
def command(
    specs: tuple[Path, ...],
    output: Path,
    formats: list[str],
    template_dir: Path | None,
    pdf_engine: Choice,
    edition: Edition | None,
    watch: bool,
    opens: bool,
    language: str | None,
    allow_outside_project: bool,
) -> None:
    """Write each spec's report as DIR/<spec stem>.html, .pdf and .json."""
    paths = find_specs(specs)
    _refuse_shared_stems(paths, output, edition)
    t = translator(language or "en")
    if opens and len(paths) > 1:
        raise SetupError(Message("preview.one-spec"))
    if opens and not watch and not {"html", "pdf"} & set(formats):
        raise SetupError(Message("preview.nothing-to-open"))
    build = _Build(output, formats, template_dir, language, allow_outside_project, edition)
    if "pdf" in formats:
        build.engine = engine_for(pdf_engine)
    if pdf_engine == "auto" and build.engine == "typst":
        click.echo(printable(t("engines.fallback", reason=failure())), err=True)
    if len(paths) > 1:
        # One spec's output could be another's table.
        build.protected = {file for path in paths for file in (path, *named_files(path))}
    if watch and opens:
        build.keeps_html = True
        watching.watch_in_browser(build, paths[0], template_dir, t)
    elif watch:
        watching.watch(build, paths, template_dir, t)
    status = worst(run_batch(build, paths, parallel_from=2 if "pdf" in formats else 8))
    if opens and status == 0:
        shown = build.written["html" if "html" in formats else "pdf"]
        watching.open_in_browser(shown.resolve().as_uri(), t)
    sys.exit(status)


def _refuse_shared_stems(paths: Sequence[Path], output: Path, edition: Edition | None) -> None:
    seen: dict[str, Path] = {}
    for path in paths:
        for stem in [path.stem, f"{path.stem}.{edition}"] if edition else [path.stem]:
            if (first := seen.setdefault(stem.casefold(), path)) != path:
                raise SetupError(Message("output.same-stem", first=first, second=path, path=output / stem))


@dataclass
class _Build:
    output: Path
    formats: list[str]
    template_dir: Path | None
    language: str | None
    allow_outside: bool
    edition: Edition | None = None
    engine: Engine = "weasyprint"
    # Whether an outcome's `data` is the HTML, for the browser.
    keeps_html: bool = False
    protected: set[Path] = field(default_factory=set)
    # The last spec's file of each format.
    written: dict[str, Path] = field(default_factory=dict)

    def __call__(self, path: Path) -> Outcome:
        checked = check_spec(path, self.language, self.allow_outside, Depth.REPORT)
        outcome = Outcome(0 if checked.results else REFUSED, err=list(checked.describe("error", "warning")))
        if checked.results is None:
            return outcome
        own_edition = checked.results.study.spec.report.edition
        report = Report(checked.results, checked.t, self.template_dir, self.engine, self.edition or own_edition)
        files: dict[Path, Content] = {}
        for kind in self.formats:
            # Another edition goes beside the spec's own, and does not replace it.
            is_other = report.edition != own_edition and kind not in _SAME_IN_EVERY_EDITION
            stem = f"{path.stem}.{report.edition}" if is_other else path.stem
            self.written[kind] = self.output / f"{stem}.{kind}"
            try:
                files |= report.files(self.written[kind])
            except SetupError as error:
                outcome.fail(error)
                if error.message.key not in _WITHOUT_PDF:
                    return outcome
        outcome.err += [printable(f"{path}: {checked.t(notice)}") for notice in report.notices]
        if self.keeps_html:
            outcome.document = report.html()
        try:
            write_files(files, self.protected | inputs_of(checked.results.study))
        except SetupError as error:
            return outcome.fail(error)
        outcome.out = [printable(checked.t("cli.wrote", path=file)) for file in files]
        return outcome
