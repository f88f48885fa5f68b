# A vehicle's companion computer, with its autopilot on UDP. For a serial link, add
# compose.serial.yaml. docs/docker.md explains the variables.
services:
  executor:
    image: lomoro
    build: {context: .., dockerfile: docker/Dockerfile, target: runtime}
    command:
      - up
      - /mission/${SCENARIO:-scenario.yaml}
      - --sim=none
      - --only=${VEHICLE:?set VEHICLE to an id from the scenario, such as uav_1}
      - --param=state_dir:=/var/lib/lomoro/state
      - --param=allow_open_port:=${ALLOW_OPEN_PORT:-false}
      - --param=autopilot_url:=udp://:${UDP_PORT:-14540}
    # DDS announces its own addresses, which nobody else could reach on a bridge network.
    network_mode: host
    environment:
      ROS_DOMAIN_ID: ${ROS_DOMAIN_ID:-0}
      ROS_STATIC_PEERS: ${ROS_STATIC_PEERS:-}
      ROS_SECURITY_ENABLE: ${ROS_SECURITY_ENABLE:-false}
      ROS_SECURITY_STRATEGY: Enforce
      ROS_SECURITY_KEYSTORE: /mission/keystore
      ROS_SECURITY_ENCLAVE_OVERRIDE: /${VEHICLE}
      LOMORO_HEALTH_NODE: executor_${VEHICLE}
    volumes:
      - ${MISSION:?set MISSION to the absolute path of the folder with your scenario}:/mission:ro
      - vehicle:/var/lib/lomoro
    cap_drop: [ALL]
    # Without this, Docker forbids the call that ties mavsdk_server's port to loopback.
    cap_add: [SYS_PTRACE]
    restart: unless-stopped
    stop_grace_period: 45s

volumes:
  vehicle:
