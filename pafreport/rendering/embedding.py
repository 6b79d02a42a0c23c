"""The files that an HTML or PDF report carries inside it."""

from pafreport.results import Results


def embedded_files(results: Results, results_json: bytes) -> dict[str, bytes]:
    return {"spec.yaml": results.study.source.text.encode(), "results.json": results_json}
