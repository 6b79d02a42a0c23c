# Individual records, one row a person, in a file that you supply.
# Replace the file and column names with yours, then run `pafreport check` on this file.
pafreport: 1
title: A cohort with individual records
design: cohort                 # it picks the model
outcome: Disease
exposures:                     # columns of the file; categorical unless `continuous`
  smoking: {label: Smoking, reference: never}
  bmi: {label: Body mass index, continuous: true, threshold: 25, per: 5}
adjust_for: [age, region]
records:
  file: people.csv             # or .xlsx, .parquet, .dta, .sav, .sas7bdat, .xpt
  outcome: disease             # coded 0/1 or no/yes
  categorical: [region]        # confounders whose numbers are codes
  # interactions: [smoking*age]
  # time: years                # with `at`, time to event; alone, person-time
  # at: [5, 10]
  # matched_set: set           # with design: matched-case-control
  # cluster: household
  # weight: survey_weight
