"""From YAML and tables to a validated `Study`."""
