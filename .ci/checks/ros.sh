#!/usr/bin/env bash
# Tests the nodes on real ROS 2 middleware, from rclpy. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

if [[ ${CI:-} == true ]] && ! command -v bridge >/dev/null; then
  .ci/apt-install iproute2
fi

"${LOMORO_COMMAND:-./lomoro}" --version >/dev/null

# OpenCV is the reference for the camera node's projection.
tests=src/test/python/nodes
opencv=$PWD/.cache/opencv
if ! cmp -s "$tests/requirements.txt" "$opencv/requirements.txt"; then
  rm -rf "$opencv"
  bash src/main/sh/ros-run.sh python3 -m pip install --quiet --disable-pip-version-check --no-compile \
    --no-deps --target "$opencv" -r "$tests/requirements.txt"
  cp "$tests/requirements.txt" "$opencv/"
fi

export PYTHONPATH=${PYTHONPATH:+$PYTHONPATH:}$opencv
export PYTHONDONTWRITEBYTECODE=1 PYTEST_DISABLE_PLUGIN_AUTOLOAD=1
exec bash src/main/sh/ros-run.sh python3 -m pytest -q -rfEs -p no:cacheprovider "$tests" "$@"
