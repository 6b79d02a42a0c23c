"""Reports that 0.1.0 made: untouched ones verify however reports have changed since, and edited ones do not."""

import gzip
import io
import json
import re
import shutil
from pathlib import Path

import pypdf
import pytest
from pypdf.annotations import FreeText

import pafreport
from pafreport.locales import LANGUAGES, catalogue
from pafreport.locales.numbers import NumberFormat
from pafreport.review.tracing import Evidence, trace
from tests.review.forging import files_in, forged, retyped

RELEASE = Path(__file__).parent / "0.1.0"
NAMES = sorted(path.stem for path in (RELEASE / "documents").iterdir())
RECORDS = {"records-time-to-event": "records-follow-up.csv", "records-case-control": "records-case-control.csv"}
# 30 cases where 20 are expected: a PAF of 33.3% (−7.0% to 58.5%), and 10 cases.
SMALL = Path(__file__).parent / "format-1"
PAGE = (SMALL / "report.html").read_text("utf-8")
PDF = (SMALL / "report.pdf").read_bytes()


def stored(name):
    return gzip.decompress((RELEASE / "documents" / f"{name}.gz").read_bytes())


@pytest.fixture
def verify_stored(verify):
    def run(name, *options):
        records = RECORDS.get(Path(name).stem)
        return verify(stored(name), *options, *(["--records", RELEASE / "studies" / records] if records else []))

    return run


@pytest.fixture
def redesigned(monkeypatch):
    """A later release: other words in every sentence, and other digits."""
    for language in LANGUAGES:
        entries = catalogue(language)
        for key, text in list(entries.items()):
            if " " in text and not key.startswith(("verify.", "provenance.", "format.", "symbols.")):
                # The letters of each long word go backwards. Placeholders stay.
                monkeypatch.setitem(
                    entries._under(key.partition(".")[0]), key, re.sub(r"\{[^}]*\}|[a-z]{4,}", _backwards, text)
                )
    monkeypatch.setattr(NumberFormat, "percent", lambda self, share: self.fixed(100 * share, 2) + self.percent_sign)
    monkeypatch.setattr(NumberFormat, "ratio", lambda self, value: self.fixed(value, 1))


def _backwards(found):
    return found[0] if found[0].startswith("{") else found[0][::-1]


@pytest.fixture
def other_layout(tmp_path):
    """Templates in today's place that drop the charts and equations, and reverse the sections and tables' rows."""
    folder = tmp_path / "layout"
    shutil.copytree(RELEASE / "templates", folder)
    for name in ("figure", "equation"):
        (folder / "blocks" / f"{name}.html").write_text("")
    for name, loop in (("report.html", "in document.sections"), ("blocks/table.html", "words.thousands)")):
        text = (folder / name).read_text("utf-8")
        assert loop in text
        (folder / name).write_text(text.replace(loop, f"{loop} | list | reverse"), "utf-8")
    return "--template-dir", folder


@pytest.mark.parametrize("name", NAMES)
def test_an_untouched_report_verifies(name, verify_stored):
    result = verify_stored(name)
    assert result.exit_code == 0, result.output
    assert "made with pafreport 0.1.0" in result.output and "not checked" in result.output


@pytest.mark.parametrize("name", NAMES)
def test_it_verifies_after_a_redesign(name, verify_stored, redesigned, other_layout):
    result = verify_stored(name, *other_layout)
    assert result.exit_code == 0, result.output


@pytest.mark.parametrize("kind", ["html", "pdf"])
def test_a_report_verifies_with_its_own_templates(kind, verify_stored):
    assert verify_stored(f"starter-cohort.{kind}", "--template-dir", RELEASE / "templates").exit_code == 0


def edited(kind, old, new):
    assert old in PAGE
    return forged(PAGE.replace(old, new, 1)) if kind == "html" else retyped(PDF, old, new)


# The headline; the same as another of the report's figures; a limit; its sign; the cases; a ratio in a table.
EDITS = [
    ("33.3%", "35.3%"),
    ("33.3%", "50.0%"),
    ("58.5%", "55.8%"),
    ("−7.0%", "7.0%"),
    ("is 10 (", "is 17 ("),
    ("2.25", "2.52"),
]


@pytest.mark.parametrize("kind", ["html", "pdf"])
@pytest.mark.parametrize(("old", "new"), EDITS)
def test_an_edited_figure_fails_even_after_a_redesign(kind, old, new, verify, redesigned, other_layout):
    result = verify(edited(kind, old, new), *other_layout)
    assert result.exit_code == 1
    assert re.search(r"The report shows [^“]*" + re.escape(new.removeprefix("is ").removesuffix(" (")), result.output)


def test_any_edit_of_an_html_page_breaks_its_checksum(verify):
    result = verify(PAGE.replace("no effect", "an effect").encode())
    assert result.exit_code == 1 and "was changed" in result.output


def test_a_pdf_may_be_saved_again_but_not_written_over_or_emptied(verify):
    def saved():
        writer.write(output := io.BytesIO())
        return output.getvalue()

    writer = pypdf.PdfWriter(clone_from=io.BytesIO(PDF))
    assert verify(saved()).exit_code == 0
    writer.add_annotation(0, FreeText(text="73.5%", rect=(100, 600, 160, 620)))
    assert verify(saved()).exit_code == 1
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(PDF))
    writer.remove_text()
    assert "No figure can be read" in verify(saved()).output


def test_the_hashes_on_the_page_are_the_inputs(verify):
    result = verify(forged(PAGE.replace("b10a3091", "b10a3092")))
    assert result.exit_code == 1 and "b10a3092" in result.output


@pytest.mark.parametrize("shown", ["a", "b"])
def test_the_commit_on_the_page_is_the_embedded_one(shown, verify):
    results = json.loads(files_in(PAGE)["results.json"])
    results["provenance"]["git"] = {"commit": "a" * 40, "modified": False}
    page = PAGE.replace("</main>", f"<p>The inputs are those of git commit {shown * 40}.</p></main>")
    result = verify(forged(page, {"results.json": json.dumps(results).encode()}))
    assert page != PAGE and result.exit_code == (shown == "b")


def test_an_edited_result_fails(verify):
    results = json.loads(files_in(PAGE)["results.json"])
    results["estimates"][0]["value"] = 0.3334
    result = verify(forged(PAGE, {"results.json": json.dumps(results).encode()}))
    assert result.exit_code == 1 and "The embedded results differ at paf" in result.output


def test_edited_inputs_fail(verify):
    tables = files_in(PAGE)["tables.json"].replace(b'"20"', b'"25"')
    result = verify(forged(PAGE, {"tables.json": tables}))
    assert result.exit_code == 1 and "The embedded results differ at paf" in result.output


@pytest.mark.parametrize("version", ["0.0.9", "0.1.1", pafreport.__version__, "9.0.0"])
def test_stating_another_version_hides_no_edit(version, verify):
    files = {"results.json": files_in(PAGE)["results.json"].replace(b'"0.1.0"', f'"{version}"'.encode())}
    assert verify(forged(PAGE, files)).exit_code == 1
    page = PAGE.replace("pafreport 0.1.0", f"pafreport {version}").replace("33.3%", "35.3%")
    assert verify(forged(page, files)).exit_code == 1


def test_a_note_that_is_numbered_anew_is_no_edit():
    page = "Results\nRisk ratio in table one 1.99 1.910 mismatch ({}) and then some more words"
    evidence = Evidence(
        "en", rows=[], inputs=[1.99, 1.91, 2], old_sentences="", new_sentences="", new_page=page.format(2)
    )
    assert trace(page.format(3), evidence).edits == []
    assert trace(page.format(2).replace("1.910", "1.810"), evidence).edits
