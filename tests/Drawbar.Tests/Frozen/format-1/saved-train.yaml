# Each unit's drag follows from its loads and its place in this train, so changing the order does not change it.
format: 1
name: "Intermodal train"
resistance: modified-davis
consist:
  - {type: es44ac, count: 1}
  - {type: unit-1, load: 46.4 ton}
  - {type: unit-2, load: 51.7 ton}
  - {type: unit-3, load: 33.8 ton}
  - {type: unit-4, load: 56.4 ton}
  - {type: unit-5, load: 55 ton}
  - {type: unit-6, load: 49.7 ton}
  - {type: unit-7, load: 45.7 ton}
  - {type: unit-8, load: 33.1 ton}
  - {type: unit-9, load: 29.9 ton}
  - {type: unit-10, load: 25.9 ton}
  - {type: unit-11, load: 25.6 ton}
  - {type: unit-12, load: 22.6 ton}
  - {type: unit-13, load: 19 ton}
  - {type: unit-14, load: 48.6 ton}
  - {type: unit-15, load: 41.6 ton}
  - {type: unit-16, load: 41.4 ton}
  - {type: unit-17, load: 41.1 ton}
  - {type: unit-18, load: 38.2 ton}
  - {type: unit-19, load: 39.4 ton}
  - {type: unit-20, load: 27.5 ton}
  - {type: unit-21, load: 12.8 ton}
  - {type: unit-22, load: 0 ton}
  - {type: unit-23, load: 0 ton}
  - {type: unit-24, load: 0 ton}
  - {type: unit-25, load: 0 ton}
  - {type: unit-26, load: 0 ton}
  - {type: unit-27, load: 0 ton}
  - {type: unit-28, load: 0 ton}
  - {type: unit-29, load: 0 ton}
  - {type: unit-30, load: 0 ton}
  - {type: unit-31, load: 0 ton}
vehicles:
  unit-1: {description: "Car A101, unit 1", tare: 22.44 ton, length: 68 ft, axles: 4, max_speed: 55 mph, drag: {k: 0.15708851 lbf/mph^2}}
  unit-2: {description: "Car A101, unit 2", tare: 22.44 ton, length: 68 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.10269559 lbf/mph^2}}
  unit-3: {description: "Car A101, unit 3", tare: 22.44 ton, length: 68 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.09520386 lbf/mph^2}}
  unit-4: {description: "Car A102, unit 1", tare: 20.13 ton, length: 61 ft, axles: 4, max_speed: 55 mph, drag: {k: 0.09961645 lbf/mph^2}}
  unit-5: {description: "Car A102, unit 2", tare: 20.13 ton, length: 61 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.07687999 lbf/mph^2}}
  unit-6: {description: "Car A102, unit 3", tare: 20.13 ton, length: 61 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.0740806 lbf/mph^2}}
  unit-7: {description: "Car A102, unit 4", tare: 20.13 ton, length: 61 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.07199181 lbf/mph^2}}
  unit-8: {description: "Car A102, unit 5", tare: 20.13 ton, length: 61 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.07043308 lbf/mph^2}}
  unit-9: {description: "Car A103, unit 1", tare: 13.34 ton, length: 58 ft, axles: 4, max_speed: 55 mph, drag: {k: 0.06991293 lbf/mph^2}}
  unit-10: {description: "Car A103, unit 2", tare: 13.34 ton, length: 58 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.04954411 lbf/mph^2}}
  unit-11: {description: "Car A103, unit 3", tare: 13.34 ton, length: 58 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.04907452 lbf/mph^2}}
  unit-12: {description: "Car A103, unit 4", tare: 13.34 ton, length: 58 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.04872382 lbf/mph^2}}
  unit-13: {description: "Car A103, unit 5", tare: 13.34 ton, length: 58 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.05294404 lbf/mph^2}}
  unit-14: {description: "Car A104, unit 1", tare: 17.49 ton, length: 53 ft, axles: 4, max_speed: 55 mph, drag: {k: 0.07384862 lbf/mph^2}}
  unit-15: {description: "Car A104, unit 2", tare: 17.49 ton, length: 53 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.05681283 lbf/mph^2}}
  unit-16: {description: "Car A104, unit 3", tare: 17.49 ton, length: 53 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.05668331 lbf/mph^2}}
  unit-17: {description: "Car A104, unit 4", tare: 17.49 ton, length: 53 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.05658621 lbf/mph^2}}
  unit-18: {description: "Car A104, unit 5", tare: 17.49 ton, length: 53 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.0565133 lbf/mph^2}}
  unit-19: {description: "Car A105, unit 1", tare: 35.72 ton, length: 94 ft, axles: 4, max_speed: 55 mph, drag: {k: 0.08065661 lbf/mph^2}}
  unit-20: {description: "Car A106, unit 1", tare: 12.19 ton, length: 53 ft, axles: 4, max_speed: 55 mph, drag: {k: 0.06740312 lbf/mph^2}}
  unit-21: {description: "Car A106, unit 2", tare: 12.19 ton, length: 53 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.05843116 lbf/mph^2}}
  unit-22: {description: "Car A106, unit 3", tare: 12.19 ton, length: 53 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.02912033 lbf/mph^2}}
  unit-23: {description: "Car A106, unit 4", tare: 12.19 ton, length: 53 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.02911087 lbf/mph^2}}
  unit-24: {description: "Car A106, unit 5", tare: 12.19 ton, length: 53 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.02910357 lbf/mph^2}}
  unit-25: {description: "Car A107, unit 1", tare: 22.44 ton, length: 68 ft, axles: 4, max_speed: 55 mph, drag: {k: 0.04533403 lbf/mph^2}}
  unit-26: {description: "Car A107, unit 2", tare: 22.44 ton, length: 68 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.0341696 lbf/mph^2}}
  unit-27: {description: "Car A107, unit 3", tare: 22.44 ton, length: 68 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.03416537 lbf/mph^2}}
  unit-28: {description: "Car A108, unit 1", tare: 25.08 ton, length: 76 ft, axles: 4, max_speed: 55 mph, drag: {k: 0.04802355 lbf/mph^2}}
  unit-29: {description: "Car A109, unit 1", tare: 14.26 ton, length: 62 ft, axles: 4, max_speed: 55 mph, drag: {k: 0.04328318 lbf/mph^2}}
  unit-30: {description: "Car A109, unit 2", tare: 14.26 ton, length: 62 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.03212692 lbf/mph^2}}
  unit-31: {description: "Car A109, unit 3", tare: 14.26 ton, length: 62 ft, axles: 2, max_speed: 55 mph, drag: {k: 0.03212494 lbf/mph^2}}
