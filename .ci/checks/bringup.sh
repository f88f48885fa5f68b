#!/usr/bin/env bash
# Tests the ways of starting a fleet: the worlds, colcon, the launch files, rqt and Docker's files.
# Arguments go to pytest. Tests of ros2 launch, rqt, Gazebo and PX4 skip where those are absent.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# PyQt5's wheel brings Qt, but not the libraries and fonts that Qt draws with.
packages=(docker-compose fonts-dejavu-core ignition-tools libdbus-1-3 libfontconfig1 libgl1
  libglib2.0-0 libsdformat-dev libxkbcommon0)
if [[ ${CI:-} == true ]] && ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  .ci/apt-install "${packages[@]}"
fi

ros=(bash src/main/sh/ros-run.sh)
tests=src/test/python/bringup
qt=$PWD/.cache/qt
if ! cmp -s "$tests/requirements.txt" "$qt/requirements.txt"; then
  rm -rf "$qt"
  "${ros[@]}" python3 -m pip install --quiet --disable-pip-version-check --no-compile \
    --target "$qt" -r "$tests/requirements.txt"
  cp "$tests/requirements.txt" "$qt/"
fi

export PYTHONPATH=${PYTHONPATH:+$PYTHONPATH:}$qt PYTHONDONTWRITEBYTECODE=1 PYTEST_DISABLE_PLUGIN_AUTOLOAD=1
exec "${ros[@]}" python3 -m pytest -q -rs -p no:cacheprovider "$tests" "$@"
