import http.server
import threading

import pypdf
import pytest

import pafreport
from tests.studies import paper


def render(tmp_path, templates, suffix="html"):
    for name, text in templates.items():
        (tmp_path / "templates" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "templates" / name).write_text(text)
    return pafreport.render(paper("framingham"), tmp_path / f"report.{suffix}", template_dir=tmp_path / "templates")[0]


def test_a_partial_and_the_css_can_be_replaced(tmp_path):
    templates = {"sections/references.html": "<p>Own {{ section.title }}</p>", "custom.css": "h1 { color: teal }"}
    html = render(tmp_path, templates).read_text("utf-8")
    assert "<p>Own References</p>" in html
    assert "color: teal" in html
    assert '<section id="results">' in html


@pytest.mark.parametrize(
    "text",
    [
        "{{ document.__class__.__init__.__globals__ }}",
        "{% if %}",
        "{{ misspelt }}",
        "{{ 1 / 0 }}",
        '{% include "../x" %}',
    ],
)
def test_a_faulty_or_escaping_template_gives_a_located_error(tmp_path, text):
    (tmp_path / "x").write_text("outside")
    with pytest.raises(pafreport.SetupError, match=r"header\.html:2"):
        render(tmp_path, {"header.html": f"\n{text}"})


def test_the_pdf_fetches_nothing(tmp_path):
    requests = []

    class Recorder(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    (tmp_path / "secret.txt").write_text("secret")
    with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        header = f'<img alt="logo" src="http://127.0.0.1:{server.server_port}/logo.png">'
        header += f'<link rel="attachment" href="{(tmp_path / "secret.txt").as_uri()}">'
        pdf = render(tmp_path, {"header.html": header}, "pdf")
        server.shutdown()
    assert requests == []
    assert "secret.txt" not in pypdf.PdfReader(pdf).attachments
