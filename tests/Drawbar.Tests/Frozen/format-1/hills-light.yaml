# Illustrative. Rebuilt from the totals of Muhlenberg 1981, Table XVII, with his modified Davis terms and fuel rates.
# The drag is fitted to the resistance of his section 4.3. The brakes, lengths and rotating mass are assumed.
name: Light hoppers
rotating_mass: 9.7 %
brakes: {force: 600000 lbf, deceleration: 0.22 m/s^2}
consist:
  - {type: engine, count: 4}
  - {type: car, count: 57, load: 108 ton}
  - {type: crew-car}
vehicles:
  engine:
    tare: 184 ton
    length: 65.8 ft
    axles: 6
    rail_power: 2460 hp
    max_tractive_effort: 84600 lbf
    dynamic_brake: {force: 60000 lbf, power: 3000 hp}
    fuel: {per_rail_work: 0.0644 gal/hph, idle: 5.5 gal/h, dynamic_brake: 25 gal/h}
    resistance: {bearing: 120 lbf, a_per_weight: 0.6 lbf/ton, b_per_weight: 0.01 lbf/ton/mph, c: 0.0686 lbf/mph^2}
  car:
    tare: 23.5 ton
    length: 48 ft
    axles: 4
    resistance: {bearing: 80 lbf, a_per_weight: 0.6 lbf/ton, b_per_weight: 0.01 lbf/ton/mph, c: 0.0686 lbf/mph^2}
  crew-car: {base: car, tare: 28 ton, length: 40 ft}
