# A small mission with names that would run as script if a page took them for markup.
version: 1
name: <script>alert(2)</script>
seed: 3
duration_s: 3000
monitor_s: 2
map:
  nodes: {hub: [0, 0], east: [300, 0], north: [0, 200], west: [-300, 0]}
  roads: [[hub, east], [hub, north], [hub, west]]
depot: {x: 0, y: -60}
stations:
  - {id: <b>yard</b>, x: 60, y: 60, charge_per_s: 1, pads: 3}
fleet:
  - count: 4
    max_speed_mps: 10
    max_accel_mps2: 4
    altitude_m: 10
    battery: 100
    drain_per_s: {hover: 0.2, cruise: 0.2}
    reserve: 10
    sensor_range_m: 25
    max_targets: 4
targets:
  - {id: <img src=x onerror=alert(1)>, speed_mps: 1, revisit_s: 100, start: {x: 150, y: 0}}
  - {id: walker, speed_mps: 1, revisit_s: 120, start: {x: -150, y: 0}}
airspace:
  separation_m: 3
planner:
  name: paper
  trigger_horizon_s: 80
  charge_levels: 3
