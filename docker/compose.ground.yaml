# The ground station: the coordinator and its live page. docs/docker.md explains the variables.
services:
  coordinator:
    image: lomoro
    build: {context: .., dockerfile: docker/Dockerfile, target: runtime}
    command:
      - up
      - /mission/${SCENARIO:-scenario.yaml}
      - --sim=none
      - --only=coordinator
      - --param=state_dir:=/var/lib/lomoro/state
    # DDS announces its own addresses, which nobody else could reach on a bridge network.
    network_mode: host
    environment:
      ROS_DOMAIN_ID: ${ROS_DOMAIN_ID:-0}
      ROS_STATIC_PEERS: ${ROS_STATIC_PEERS:-}
      ROS_SECURITY_ENABLE: ${ROS_SECURITY_ENABLE:-false}
      ROS_SECURITY_STRATEGY: Enforce
      ROS_SECURITY_KEYSTORE: /mission/keystore
      ROS_SECURITY_ENCLAVE_OVERRIDE: /ground
      LOMORO_TOKEN: ${LOMORO_TOKEN:-}
    volumes:
      - ${MISSION:?set MISSION to the absolute path of the folder with your scenario}:/mission:ro
      - ground:/var/lib/lomoro
    cap_drop: [ALL]
    restart: unless-stopped
    stop_grace_period: 45s

volumes:
  ground:
