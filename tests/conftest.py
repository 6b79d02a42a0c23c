import pytest
from click.testing import CliRunner

from pafreport.cli import cli


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Runs the command line in an empty folder. An exception that escapes fails the test."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)
