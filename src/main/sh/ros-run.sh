#!/usr/bin/env bash
# Runs a command in the ROS 2 environment that "lomoro up" uses, with rclpy and LOMORO's messages:
#   bash src/main/sh/ros-run.sh python3 my_detector.py
set -euo pipefail

fail() {
  printf 'lomoro: %s\n' "$1" >&2
  exit 2
}

(($#)) || fail "name a command to run, such as: $0 python3 my_detector.py"
LOMORO_HOME=$(CDPATH='' cd -P -- "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
# shellcheck source=src/main/sh/ros.sh
source "$LOMORO_HOME/src/main/sh/ros.sh"
exec "$@"
