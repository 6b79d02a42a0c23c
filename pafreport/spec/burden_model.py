"""The keys of `burden`."""

from pydantic import Field

from pafreport.spec.fields import Names, Section
from pafreport.spec.tables.model import TableSource


class Burden(Section):
    """Attributable cases by outcome and group."""

    by: Names = Field([], description="The group columns.")
    ratios: TableSource = Field(description="Ratios by exposure, level and outcome.")
    prevalence: TableSource = Field(description="Shares by exposure, level and group.")
    cases: TableSource = Field(description="Cases by outcome and group.")
