consist:
  - {type: shunter, count: 2}
  - {type: ore-car.yaml, count: 12}
vehicles:
  shunter:
    base: rolling-stock.yaml#shunter
    fuel: {per_rail_work: 0.29 l/kWh, idle: 9 l/h}
