# Illustrative. "drawbar catalog" lists the types.
name: Unit coal train
resistance: cn              # or davis, modified-davis, muhlenberg
consist:                    # front to rear
  - {type: es44ac, count: 2}
  - {type: coal-gondola, count: 120, load: 116 ton}
  - {type: es44ac}
