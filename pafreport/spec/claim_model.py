"""The keys of a `reported` entry."""

from pydantic import Field

from pafreport.spec.fields import Count, Names, QuotedReal, Real, RealInterval, Section, Text


class Claim(Section):
    """A figure printed in a paper, and the row of the results that it should equal."""

    quantity: Text = Field(description="What it is, as named in the results.")
    method: Text | None = Field(None, description="The method's name. Default: the primary method.")
    exposure: Text | None = Field(None, description="The exposure's name.")
    level: Text | None = Field(None, description="A level, or a comparison's group. Leave it out for a whole exposure.")
    pattern: dict[str, Text] | None = Field(None, description="Exposure → level.")
    after: Names = Field([], description="The exposures already removed, in any order.")
    scenario: Text | None = Field(None, description="The scenario's name.")
    outcome: Text | None = Field(None, description="An outcome of `burden`.")
    group: dict[str, Text] | None = Field(None, description="Column → value.")
    time: Real | None = Field(None, description="The time of follow-up.")
    comparison: Text | None = Field(None, description="The comparison's name.")
    position: Count | None = Field(None, description="The place in the order of removal.")
    value: QuotedReal = Field(description="The figure with its printed decimals: `28.16%` or `1.20 (0.92-1.56)`.")
    ci: RealInterval | None = Field(None, description="Its printed interval.")
    per: Count | None = Field(None, description="The figure is printed per this many, such as 1000.")
    where: Text | None = Field(None, description="Where the paper prints it.")
