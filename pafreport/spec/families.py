"""The reader of each kind of data, imported only when a spec has it."""

from dataclasses import replace

from pafreport.spec.study import Reading, StudyData


def read_as_typed(reading: Reading) -> tuple[Reading, StudyData]:
    """The first reading of a spec, which gains the measures that only a burden study's table names."""
    if not reading.spec.burden:
        return reading, read_data(reading)
    from pafreport.spec.burden import measures

    spec, header = measures.with_measures(reading)
    reading = replace(reading, spec=spec)
    data = read_data(reading)
    if header:
        measures.name_in_cells(reading, header)
    return reading, data


def read_data(reading: Reading) -> StudyData:
    """A reader that finds errors adds them to the reading's problems, and leaves its part empty."""
    data = _read_exposures(reading)
    if reading.spec.standardization:
        from pafreport.spec import standardization

        data = replace(data, standardization=standardization.read(reading))
    if reading.spec.comparisons:
        from pafreport.spec import comparisons

        data = replace(data, comparisons=comparisons.read(reading))
    return data


def _read_exposures(reading: Reading) -> StudyData:
    spec = reading.spec
    if spec.counts:
        from pafreport.spec import counts

        return StudyData(counts=counts.read(reading))
    if spec.pairs:
        from pafreport.spec import pairs

        return StudyData(pairs=pairs.read(reading))
    if spec.burden:
        from pafreport.spec import burden

        return StudyData(burden=burden.read(reading))
    if spec.records:
        from pafreport.spec import records

        return StudyData(records=records.read(reading))
    if spec.exposures:
        from pafreport.spec import exposures

        return StudyData(exposures=exposures.read(reading))
    return StudyData()
