# Made by 'lomoro init'. docs/scenario.md describes every key. After a change, run
# 'lomoro check' on this file, then 'lomoro simulate'.
version: 1
name: "town"
seed: 1
duration_s: 3600
monitor_s: 3 # the shortest look at a target

map:
  file: "/tmp/junit-785986445664663624/town.geojson"
  area: {lat: -33.896839, lon: 151.236218, width_m: 800, height_m: 800} # roads are cut at its edge
  ignore_one_way: false
origin: {lat: -33.896839, lon: 151.236218} # where x and y are 0

# The sites are clear of the roads, but the map knows nothing of buildings, trees or water:
# before a real flight, move each one to open ground. The depot has a pad for each vehicle.
depot: {lat: -33.897741, lon: 151.238683}
stations:
  - {id: station_1, lat: -33.899165, lon: 151.232110, charge_per_s: 0.07, pads: 16}
  - {id: station_2, lat: -33.897290, lon: 151.232099, charge_per_s: 0.07, pads: 16}
  - {id: station_3, lat: -33.895162, lon: 151.233840, charge_per_s: 0.07, pads: 16}
  - {id: station_4, lat: -33.900319, lon: 151.233937, charge_per_s: 0.07, pads: 16}
  - {id: station_5, lat: -33.895162, lon: 151.235223, charge_per_s: 0.07, pads: 16}
  - {id: station_6, lat: -33.900319, lon: 151.235472, charge_per_s: 0.07, pads: 16}
  - {id: station_7, lat: -33.895162, lon: 151.236694, charge_per_s: 0.07, pads: 16}
  - {id: station_8, lat: -33.896442, lon: 151.238175, charge_per_s: 0.07, pads: 16}
  - {id: station_9, lat: -33.899291, lon: 151.238164, charge_per_s: 0.07, pads: 16}
  - {id: station_10, lat: -33.899670, lon: 151.239375, charge_per_s: 0.07, pads: 16}

# Sized with room to spare; 'lomoro size' finds the fewest vehicles that succeed.
fleet:
  - count: 145
    max_speed_mps: 12
    max_accel_mps2: 3
    altitude_m: 20 # the lowest cruising layer; it must clear everything on the ground
    climb_mps: 3
    descent_mps: 1.5
    battery: 100 # per cent: 20 minutes at the cruise rate
    drain_per_s: {hover: 0.075, cruise: 0.0833}
    reserve: 15 # no plan goes below this
    sensor_range_m: 40
    max_targets: 4

targets:
  - count: 33
    speed_mps: [1, 2] # drawn anew for each road
    revisit_s: 360 # the longest time between looks

airspace:
  separation_m: 3
  ceiling_m: 330 # each vehicle in the air has a layer of its own under this
  # How far a vehicle may stray. PX4 meets these in simulation: measure your own vehicles.
  horizontal_allowance_m: 3
  vertical_allowance_m: 1.5
  gust_mps: 12 # the sudden change of wind that vehicles allow for near fences and pads
  # keep_in: [[x, y], [x, y], [x, y]]
  # no_fly:
  #   - [[x, y], [x, y], [x, y]]

sensing:
  rate_hz: 5
  noise_m: 1
  miss_rate: 0.02

planner:
  name: refined
  trigger_horizon_s: 230 # enough to climb to a high layer and fly from any site to any road
  charge_levels: 5

# To try a failure:
# faults:
#   - {at_s: 600, crash: uav_1}
