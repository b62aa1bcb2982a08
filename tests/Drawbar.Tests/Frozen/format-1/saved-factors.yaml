# Gross ton-miles of cars and contents per gallon.
format: 1
year: 2023
source: "fitted to r1.csv"
average:
  east: {non_unit: 710.9979 ton-mi/gal, unit: 1036.6279 ton-mi/gal}
  central: {non_unit: 872.6358 ton-mi/gal, unit: 1417.475 ton-mi/gal}
  west: {non_unit: 720.063 ton-mi/gal, unit: 1055.4728 ton-mi/gal}
marginal: {non_unit: 913.9295 ton-mi/gal, unit: 1532.9622 ton-mi/gal}
