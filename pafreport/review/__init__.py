"""Looking at finished work: whether a report still follows from its inputs, and what changed between two versions."""
