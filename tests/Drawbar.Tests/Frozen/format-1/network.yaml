- max_grade: 0.06
- - idx_curr: 0
  - idx_curr: 1
    idx_next: 2
    length_meters: 3000
    elevs: [{offset_meters: 0, elev_meters: 200}, {offset_meters: 3000, elev_meters: 212}]
    headings: [{offset_meters: 0, heading_radians: 6.2}, {offset_meters: 3000, heading_radians: 0.3}]
    speed_set:
      speed_limits: [{offset_start_meters: 0, offset_end_meters: 3000, speed_meters_per_second: 18}]
  - idx_curr: 2
    length_meters: 2000
    speed_set:
      speed_limits: [{offset_start_meters: 0, offset_end_meters: 2000, speed_meters_per_second: 11}]
