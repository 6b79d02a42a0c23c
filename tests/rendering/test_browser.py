import os
import shutil

import pytest

import pafreport
from tests.studies import EXAMPLES, one, table

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
BROWSER = os.environ.get("PAFREPORT_TEST_BROWSER") or next(filter(None, map(shutil.which, NAMES)), None)
SHOWN = ("colorectal", "birth-weight", "two-countries", "continuous", "several-ratios", "national-burden")

pytestmark = pytest.mark.skipif(
    not BROWSER and not os.environ.get("CI"), reason="no Chromium found; set PAFREPORT_TEST_BROWSER to test the HTML"
)


def test_reports_work_offline_on_a_phone(tmp_path):
    from axe_playwright_python.sync_playwright import Axe
    from playwright.sync_api import sync_playwright

    analyses = {path.stem: pafreport.analyze(pafreport.load(path)) for path in EXAMPLES if path.stem in SHOWN}
    analyses["long words"] = one(label="x" * 150, levels=table(20, 80, 10, 90), top={"title": "y" * 150})
    assert len(analyses) == len(SHOWN) + 1
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=BROWSER).new_page(viewport={"width": 375, "height": 800})
        faults = []
        page.on("console", lambda message: faults.append(message.text) if message.type == "error" else None)
        page.on(
            "request",
            lambda request: (
                None
                if request.is_navigation_request() or request.url.startswith("data:")
                else faults.append(request.url)
            ),
        )
        for name, analysis in analyses.items():
            page.goto(pafreport.render(analysis, tmp_path / f"{name}.html")[0].as_uri())
            assert page.evaluate(
                "document.fonts.ready.then(fonts => [...fonts].some(font => font.status == 'loaded'))"
            ), name
            assert page.evaluate("document.documentElement.scrollWidth") <= 375, name
            assert faults == [], name
            violations = Axe().run(page).response["violations"]
            assert [found["id"] for found in violations if found["impact"] in ("serious", "critical")] == [], name
