"""The parts of a report. A module named after a family supplies its `answer`, `data` and `results`."""
