schema_version: "2024.07"
paths:
  - id: branch
    characteristic_sections:
      - {position: 0, speed: 60, resistance: 0}
      - {position: 1500, resistance: 6.5}
      - {position: 3000, speed: 40, resistance: -2}
      - {position: 5000, speed: 40}
