# Illustrative: invented figures. Gross ton-miles of cars and contents per gallon.
year: 2023
source: Our own R-1 figures
average:
  central: {non_unit: 880 ton-mi/gal, unit: 1250 ton-mi/gal}
  west: {non_unit: 790 ton-mi/gal, unit: 1040 ton-mi/gal}
marginal: {non_unit: 980 ton-mi/gal, unit: 1430 ton-mi/gal}
