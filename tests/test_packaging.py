import os
import subprocess
import sys
import zipfile

from tests.studies import ROOT, SPECS


def test_the_wheel_renders_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
        capture_output=True,
    )
    [wheel] = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    program = (
        "import sys, pafreport as p, pafreport.cli.init as i, pafreport.rendering.assets as a;"
        "p.render(p.analyze(p.load(sys.argv[1])), 'out.html', language='pt');"
        "print(a.TEMPLATES); print(i.starters()['cohort'])"
    )
    arguments = [sys.executable, "-c", program, SPECS / "papers" / "colorectal.yaml"]
    printed = subprocess.check_output(
        arguments, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(tmp_path / "site")}, text=True
    )
    assert printed.startswith(str(tmp_path / "site"))
    assert "15,5" in (tmp_path / "out.html").read_text("utf-8")
