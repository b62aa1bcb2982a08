# Illustrative. Muhlenberg's study of undulating terrain (1981, section 4): the 44 runs of his Table XVII.
name: Standard and light cars over undulating terrain
route: hills.csv
vary:
  train: [hills-standard.yaml, hills-light.yaml]
  load_factor: [100 %, 0 %]
  steepest_grade: [0 %, 0.05 %, 0.1 %, 0.15 %, 0.2 %, 0.25 %, 0.3 %, 0.4 %, 0.5 %, 0.6 %, 0.75 %]
