schema_version: "2022.05"
trains:
  - {id: local, formation: [shunter, wagon, wagon]}
vehicles:
  - {id: wagon, vehicle_type: freight, length: 15, mass: 22, load_limit: 58, rotation_mass: 1.04, base_resistance: 1.5, air_resistance: 4}
  - id: shunter
    vehicle_type: traction unit
    length: 14
    mass: 70
    speed_limit: 70
    rotation_mass: 1.1
    base_resistance: 2.5
    air_resistance: 9
    tractive_effort: [[0, 180000], [12, 170000], [35, 65000], [70, 30000]]
