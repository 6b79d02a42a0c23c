"""The keys of `burden`."""

from pydantic import Field

from pafreport.spec.exposure_model import Citation
from pafreport.spec.fields import Count, Flag, Names, Real, Section
from pafreport.spec.tables.model import TableSource


class Burden(Section):
    """Attributable cases by outcome and group."""

    by: Names = Field([], description="The group columns, such as `[sex, age]`.")
    ratios: TableSource = Field(description="Ratios by exposure, level and outcome, and by group where they differ.")
    prevalence: TableSource | None = Field(
        None, description="Shares or distributions by exposure and group. Needed unless each has a `distribution`."
    )
    cases: TableSource = Field(description="Cases, or a rate and a population, by outcome and group.")
    per: Count | None = Field(None, description="Rates are read and printed per this many people. Default: 100000.")
    poisson: Flag = Field(False, description="Let the intervals carry the Poisson error of the case counts.")
    lag: Real | None = Field(None, description="Years from the measurement of exposure to the cases.")
    source: Citation | None = Field(None, description="Where the cases come from.")
