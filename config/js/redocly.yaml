extends:
  - recommended-strict
rules:
  # The project names no licence, so its description cannot.
  info-license: off
  info-license-strict: off
