# syntax=docker/dockerfile:1
# For amd64 and arm64. Build from the top of the checkout; docs/docker.md has the commands.
ARG PX4_TAG=latest

FROM ros:jazzy-ros-base AS build
RUN apt-get update \
    && apt-get install -y --no-install-recommends maven openjdk-17-jdk-headless python3-pip \
    && rm -rf /var/lib/apt/lists/*
COPY . /src/lomoro
RUN --mount=type=cache,target=/root/.m2 \
    bash -c 'source /opt/ros/jazzy/setup.bash && /src/lomoro/docker/build.sh /opt/lomoro'

FROM ros:jazzy-ros-core AS base
RUN apt-get update \
    && apt-get install -y --no-install-recommends openjdk-17-jre-headless tini \
        ros-jazzy-tf2-msgs ros-jazzy-vision-msgs \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --groups dialout --create-home --home-dir /var/lib/lomoro lomoro
COPY --from=build /opt/lomoro /opt/lomoro
# Shared memory does not reach from one container to another, and Fast DDS would not notice.
ENV FASTDDS_BUILTIN_TRANSPORTS=UDPv4
USER lomoro
WORKDIR /var/lib/lomoro
HEALTHCHECK --interval=30s --timeout=20s --start-period=120s \
    CMD ["/opt/lomoro/bin/lomoro-entrypoint", "lomoro-health"]
ENTRYPOINT ["tini", "--", "/opt/lomoro/bin/lomoro-entrypoint"]
CMD ["up", "field-small", "--sim", "embedded"]

FROM px4io/px4-sitl:${PX4_TAG} AS px4-published

# With PX4's published SITL, on its built-in physics.
FROM base AS sitl
USER root
RUN apt-get update \
    && apt-get install -y --no-install-recommends bc \
    && rm -rf /var/lib/apt/lists/*
COPY --from=px4-published /opt/px4 /opt/px4
ENV PX4_DIR=/opt/px4
USER lomoro

FROM px4io/px4-sitl-gazebo:${PX4_TAG} AS px4-gazebo-published

# With PX4's published SITL for Gazebo, and Jazzy's own Gazebo Harmonic.
FROM base AS gazebo
USER root
RUN apt-get update \
    && apt-get install -y --no-install-recommends bc ros-jazzy-gz-sim-vendor ros-jazzy-gz-tools-vendor \
    && rm -rf /var/lib/apt/lists/*
COPY --from=px4-gazebo-published /opt/px4-gazebo /opt/px4-gazebo
ENV PX4_DIR=/opt/px4-gazebo
USER lomoro

# The last stage is the default: the ground station, or a vehicle's companion computer.
FROM base AS runtime
