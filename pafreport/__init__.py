"""Checked population attributable fractions: `render(analyze(load("study.yaml")), "study.pdf")`."""

from pafreport.api import Analysis, analyze, load, render
from pafreport.findings import SetupError, SpecError
from pafreport.results import Estimate
from pafreport.spec.study import Study
from pafreport.version import __version__

__all__ = ["Analysis", "Estimate", "SetupError", "SpecError", "Study", "__version__", "analyze", "load", "render"]
