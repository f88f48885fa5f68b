#!/usr/bin/env bash
# The image's entry. It runs a lomoro command, such as "up", or any program, such as "ros2".
# Both end in an exec, so that a signal to the container reaches the fleet's supervisor.
set -eo pipefail

prefix=$(CDPATH='' cd -P -- "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
for setup in /opt/ros/jazzy/setup.bash "$prefix/local_setup.bash"; do
  # shellcheck source=/dev/null
  [[ ! -f $setup ]] || source "$setup"
done
export PATH=$prefix/bin:$PATH:$prefix/lib/lomoro
export LOMORO_MAVSDK_SERVER=${LOMORO_MAVSDK_SERVER:-$prefix/lib/lomoro/mavsdk_server}

case ${1:--} in
  -* | simulate | init | check | size | bench | world | up | node | report) exec lomoro "$@" ;;
  *) exec "$@" ;;
esac
