# Goes after compose.vehicle.yaml, for an autopilot on a serial port.
services:
  executor:
    command:
      - up
      - /mission/${SCENARIO:-scenario.yaml}
      - --sim=none
      - --only=${VEHICLE}
      - --param=state_dir:=/var/lib/lomoro/state
      - --param=allow_open_port:=${ALLOW_OPEN_PORT:-false}
      - --param=autopilot_url:=serial:///dev/autopilot:${BAUD:-921600}
    devices:
      - ${SERIAL_DEVICE:-/dev/ttyACM0}:/dev/autopilot
    # The number of the host's group that owns the device: dialout, on Debian and Ubuntu.
    group_add: ["${SERIAL_GID:-20}"]
