"""Tagged PDF/A-3 from the HTML, with the same bytes on every run."""

import contextlib
import hashlib
import io
import os
from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from functools import cache
from types import ModuleType

from pafreport.findings import SetupError
from pafreport.messages import Message

# File formats insist on a date. A fixed one keeps the clock out of the bytes.
FIXED_DATE = datetime(2000, 1, 1, tzinfo=UTC)


@cache
def _weasyprint() -> ModuleType | None:
    try:
        # Without Pango, WeasyPrint prints its own advice on standard output before it raises.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (ImportError, OSError):
        return None
    return weasyprint


@contextlib.contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """fontTools stamps each embedded font with this variable's time, or else with the clock's."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(int(FIXED_DATE.timestamp()))
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        if before is not None:
            os.environ["SOURCE_DATE_EPOCH"] = before


def render_pdf(html: str, embedded: Mapping[str, bytes]) -> bytes:
    weasyprint = _weasyprint()
    if weasyprint is None:
        raise SetupError(Message("output.no-pango"))
    attachments = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(data),
            name=name,
            description=name,
            relationship="Source",
            created=FIXED_DATE,
            modified=FIXED_DATE,
        )
        for name, data in embedded.items()
    ]
    # Only data: URLs, so that not even an overridden template can read a file or reach the network.
    page = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols=("data",)))
    identifier = hashlib.sha256(html.encode()).hexdigest()[:32].encode()
    with _fixed_font_dates():
        return page.write_pdf(pdf_variant="pdf/a-3a", pdf_tags=True, pdf_identifier=identifier, attachments=attachments)
