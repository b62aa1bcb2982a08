name: Types of your own
resistance: {a: 4200 lbf, b: 40 lbf/mph, c: 2.1 lbf/mph^2}
rotating_mass: 5 %
brakes: {force: 150000 lbf, build_up: 20 s, deceleration: 0.2 m/s^2}
consist:
  - {type: notched}
  - {type: wagon, count: 20, load: 60 t}
  - {type: motor}
vehicles:
  wagon: {tare: 22 t, length: 15 m, axles: 4}
  notched:
    tare: 125 ton
    length: 60 ft
    axles: 4
    adhesion: 25 %
    dynamic_brake: {force: 40000 lbf, power: 1800 hp, fade_below: 12 mph}
    fuel: {idle: 4.5 gal/h, dynamic_brake: 15 gal/h}
    engine:
      transmission: 88 %
      auxiliaries: 90 hp
      notches: [[250 hp, 16 gal/h], [900 hp, 50 gal/h], [1500 hp, 82 gal/h], [2100 hp, 120 gal/h]]
  motor:
    tare: 84 t
    length: 19 m
    axles: 4
    tractive_effort: [[0 km/h, 270 kN], [60 km/h, 240 kN], [120 km/h, 120 kN]]
    dynamic_brake: {force: 150 kN}
    electric: {efficiency: 85 %, regeneration: 80 %}
