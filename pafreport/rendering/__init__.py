"""From results to files. Nothing here computes a statistic."""
