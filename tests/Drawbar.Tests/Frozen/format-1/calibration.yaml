# Illustrative. The runs are synthetic: Drawbar's own, with rolling resistance at 125 % and air drag at 115 %, and noise added.
route: line.csv
train: coal.yaml
measured: measured.csv
fit: [rolling, air]
