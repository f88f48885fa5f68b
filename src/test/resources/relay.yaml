# Three vehicles relieve each other over one walker, with batteries that last about two minutes.
version: 1
name: Relay
seed: 1
duration_s: 500
monitor_s: 2
origin: {lat: 47.25, lon: 8.5}
map:
  nodes:
    southwest: [-50, -35]
    south: [0, -35]
    southeast: [50, -35]
    northeast: [50, 35]
    north: [0, 35]
    northwest: [-50, 35]
  roads:
    - [south, southeast, northeast, north, northwest, southwest, south]
    - [south, north]
depot: {x: -25, y: 0}
stations:
  - {id: charger, x: 25, y: 0, charge_per_s: 1, pads: 3}
fleet:
  - count: 3
    max_speed_mps: 6
    max_accel_mps2: 2.5
    altitude_m: 6
    battery: 100
    drain_per_s: {hover: 0.65, cruise: 0.7}
    reserve: 10
    sensor_range_m: 15
    max_targets: 2
targets:
  - {count: 1, speed_mps: 1, revisit_s: 45}
airspace:
  separation_m: 3
  ceiling_m: 30
  keep_in: [[-80, -60], [80, -60], [80, 60], [-80, 60]]
sensing:
  noise_m: 0.3
planner:
  trigger_horizon_s: 40
