"""The keys of `records`."""

from pydantic import Field

from pafreport.spec.fields import Section, Text


class Records(Section):
    """Individual records."""

    file: Text = Field(description="The data file, relative to the spec.")
    outcome: Text = Field(description="The outcome's column.")
