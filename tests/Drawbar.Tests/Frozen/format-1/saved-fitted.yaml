# Fitted to 14 measured runs. Its error on runs left out of the fit was 2.0 %.
# The scale may be copied into the file of any like train.
format: 1
name: "Unit coal train, calibrated"
base: "coal.yaml"
scale:
  rolling: 126.01 %   # 121 to 131 %
  air: 114.71 %   # 113 to 117 %
