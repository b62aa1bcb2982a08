# Illustrative: a list of trips. A year of them is only a longer table.
name: Train starts
route: line.csv
speed_limit: 45 mph
trips: starts.csv
