# Illustrative. Each well is one vehicle; its tare includes two empty containers.
name: Double-stack train
consist:
  - {type: es44ac, count: 4}
  - {type: double-stack, count: 100, load: 25 ton}
