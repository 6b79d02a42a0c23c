"""Verdicts on the figures that a paper prints, and a record of what the results were made from."""
