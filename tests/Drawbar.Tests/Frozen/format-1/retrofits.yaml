# Illustrative: invented prices. Each option is simulated, loaded and back empty.
name: Retrofits for the coal train
years: 15
rate: 9 %
inflation: 2.5 %
tax: 21 %
trip: trip.yaml
cycle_time: 24 h
options:
  - {name: As it is}
  - {name: Fairings, measure: streamlining=12%, price: 180000}
  - {name: Driver advice, measure: eco-driving, price: 90000, yearly_cost: 15000}
