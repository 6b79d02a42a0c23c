"""Tables as people save them: inline rows, CSV, TSV and Excel."""
