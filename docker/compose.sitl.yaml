# A demo on PX4's published SITL. Start one of the services, and open the address that it prints.
# The whole fleet is in one container, so none of its traffic reaches the host's network.
x-demo: &demo
  ports: ["127.0.0.1:8642:8642"]
  volumes: ["demo:/var/lib/lomoro"]
  environment: {ROS_AUTOMATIC_DISCOVERY_RANGE: LOCALHOST}
  cap_drop: [ALL]
  # Without this, Docker forbids the call that ties mavsdk_server's port to loopback.
  cap_add: [SYS_PTRACE]
  stop_grace_period: 45s

services:
  px4:
    <<: *demo
    image: lomoro:sitl
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: sitl
      args: {PX4_TAG: "${PX4_TAG:-latest}"}
    command: [up, field-small, --sim=px4, --live-bind=0.0.0.0, --live-port=8642]

  gazebo:
    <<: *demo
    profiles: [gazebo]
    image: lomoro:gazebo
    build:
      context: ..
      dockerfile: docker/Dockerfile
      target: gazebo
      args: {PX4_TAG: "${PX4_TAG:-latest}"}
    command: [up, field-small, --sim=gazebo, --headless, --live-bind=0.0.0.0, --live-port=8642]

volumes:
  demo:
