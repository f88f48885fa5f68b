# Four walkers in a small town, watched for an hour under field conditions.
# docs/scenario.md describes every key.
version: 1
name: Town
seed: 1
duration_s: 3600
monitor_s: 3
map:
  file: town-map.yaml
depot: {x: 30, y: -90}
stations:
  - {id: west, x: -208, y: 70, charge_per_s: 0.06, pads: 8}
  - {id: east, x: 175, y: 100, charge_per_s: 0.06, pads: 8}
fleet:
  - count: 16
    max_speed_mps: 12
    max_accel_mps2: 3
    altitude_m: 20
    battery: 100 # per cent: 20 minutes at the cruise rate
    drain_per_s: {hover: 0.075, cruise: 0.0833}
    reserve: 15
    sensor_range_m: 40
    max_targets: 4
targets:
  - count: 4
    speed_mps: [1, 2]
    revisit_s: 180
airspace:
  separation_m: 3
sensing:
  noise_m: 1
  miss_rate: 0.02
planner:
  trigger_horizon_s: 90
  charge_levels: 5
