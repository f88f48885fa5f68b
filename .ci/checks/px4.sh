#!/usr/bin/env bash
# Flies ROS 2 fleets through the real mavsdk_server: on the stand-in, and on PX4 if PX4_DIR is set.
# Arguments go to pytest.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

export PYTHONPATH=${PYTHONPATH:+$PYTHONPATH:}$PWD/src/test/python/nodes
export PYTHONDONTWRITEBYTECODE=1 PYTEST_DISABLE_PLUGIN_AUTOLOAD=1 LOMORO_TEST_FIRST_DOMAIN=40
exec bash src/main/sh/ros-run.sh python3 -m pytest -q -rs -p no:cacheprovider src/test/python/px4 "$@"
