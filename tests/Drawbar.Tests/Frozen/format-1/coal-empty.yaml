# Illustrative: the coal train going back, with one locomotive idling.
name: Coal empties
consist:
  - {type: es44ac, count: 2}
  - {type: coal-gondola, count: 120}
  - {type: es44ac, state: idling}
