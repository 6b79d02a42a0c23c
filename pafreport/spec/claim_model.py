"""The keys of a `reported` entry."""

from pydantic import Field

from pafreport.spec.fields import QuotedReal, Section, Text


class Claim(Section):
    """A figure printed in a paper."""

    quantity: Text = Field(description="What it is, as named in the results.")
    value: QuotedReal = Field(description="The figure as printed.")
