# Twenty walkers in a small town, each seen at least every three minutes by a few patrolling vehicles.
# docs/patrol.md says how, and docs/scenario.md describes every key.
version: 1
name: Patrol
seed: 1
duration_s: 3600
monitor_s: 3
map:
  file: town-map.yaml
depot: {x: 30, y: -90}
stations:
  - {id: west, x: -208, y: 70, charge_per_s: 0.07, pads: 4}
  - {id: east, x: 175, y: 100, charge_per_s: 0.07, pads: 4}
fleet:
  - count: 8 # about three are in the air at a time, while the rest charge or wait
    max_speed_mps: 12
    max_accel_mps2: 3
    altitude_m: 20
    battery: 100 # per cent: 20 minutes at the cruise rate
    drain_per_s: {hover: 0.075, cruise: 0.0833}
    reserve: 15
    sensor_range_m: 40
    max_targets: 4
targets:
  - count: 20
    speed_mps: [1, 2]
    revisit_s: 180
    watch: patrol # junctions may be crossed unseen
    risk: 0.002 # the share of revisits that may be late
airspace:
  separation_m: 3
sensing:
  noise_m: 1
  miss_rate: 0.02
planner:
  trigger_horizon_s: 90
