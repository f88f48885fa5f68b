#!/usr/bin/env bash
# Tests the nodes on real ROS 2 middleware, from rclpy. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

if [[ ${CI:-} == true ]] && ! command -v bridge >/dev/null; then
  apt-get -qq update
  DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends iproute2 >/dev/null
fi

"${LOMORO_COMMAND:-./lomoro}" --version >/dev/null
export PYTHONDONTWRITEBYTECODE=1 PYTEST_DISABLE_PLUGIN_AUTOLOAD=1
exec bash src/main/sh/ros-run.sh python3 -m pytest -q -rfEs -p no:cacheprovider src/test/python/nodes "$@"
