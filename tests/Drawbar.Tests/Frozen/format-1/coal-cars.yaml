# Illustrative: the three coal cars of Muhlenberg 1981, section 3, at his prices.
name: Coal cars for a 221-mile haul
years: 25
rate: 10 %
inflation: 6 %
tax: 50 %
tax_credit: 10 %
depreciation_years: 12
fuel_price: 0.63 /gal
tonnage: 2000000 ton
distance: 221 mi
trips_per_year: 305
utilisation: 85 %
loaded_fuel: 0.78 gal/1000 ton-mi
empty_fuel: 1.60 gal/1000 ton-mi
car_maintenance: 0.04 /mi
locomotive_maintenance: 0.294 /1000 ton-mi
lubrication: 0.039 /1000 ton-mi
right_of_way: 0.708 /1000 ton-mi
options:
  - {name: Standard steel, load: 101 ton, tare: 30 ton, car_price: 37000, car_salvage: 1085, car_rebuilding: 6000, rebuild_year: 15}
  - {name: Light steel, load: 106 ton, tare: 25 ton, car_price: 33200, car_salvage: 875, car_rebuilding: 6000, rebuild_year: 15}
  - {name: Aluminium, load: 108 ton, tare: 23 ton, car_price: 38500, car_salvage: 4760}
