"""Charts as lists of shapes, which become SVG for HTML and PDF, and PNG for Word."""
