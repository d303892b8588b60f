project:
  name: Tally
  stage: mvp
team:
  scale: small
  iteration_weeks: 1
assay_gate:
  core: [tests_pass]
  feature: [acceptance_criteria_met]
