# Illustrative: mixed cars, whose order matters in Muhlenberg's model, and types of your own.
name: Manifest freight
resistance: muhlenberg
consist:
  - {type: sd40, count: 2}
  - {type: gp38}
  - {type: boxcar, count: 15, load: 60 ton}
  - {type: tank, count: 10, load: 90 ton}
  - {type: light-hopper, count: 12, load: 108 ton}
  - {type: flat, count: 4}
  - {type: boxcar, count: 12, open_doors: 1}
  - {type: caboose}
vehicles:
  sd40:                     # a catalogue name changes that type
    fuel: {idle: 5 gal/h}
  light-hopper:             # a new type, starting from another
    base: open-hopper
    tare: 23.5 ton
