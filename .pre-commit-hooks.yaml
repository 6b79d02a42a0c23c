- id: pafreport-check
  name: pafreport check
  description: Refuse a commit whose pafreport specs have errors.
  entry: pafreport check --only-specs
  language: python
  files: (?i)\.ya?ml$
  require_serial: true
