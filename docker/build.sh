#!/usr/bin/env bash
# Installs this checkout into a folder that needs neither the checkout nor the network to run.
# Usage, with ROS 2 Jazzy sourced: docker/build.sh PREFIX
set -euo pipefail

if (($# != 1)) || ! command -v colcon >/dev/null; then
  echo "Usage: $0 PREFIX, with ROS 2 Jazzy sourced and colcon installed." >&2
  exit 2
fi
checkout=$(CDPATH='' cd -P -- "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
prefix=$(realpath -m -- "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

colcon --log-base "$work/log" build --paths "$checkout" --build-base "$work/build" \
  --install-base "$prefix" --merge-install --cmake-args -DBUILD_TESTING=OFF

# An executor would install this on first use, but a vehicle may have no way to PyPI.
python3 -m pip install --quiet --disable-pip-version-check --no-deps --only-binary=:all: \
  --no-compile --target "$work/mavsdk" mavsdk==1.4.9

install -D -m 755 "$work/mavsdk/mavsdk/bin/mavsdk_server" "$prefix/lib/lomoro/mavsdk_server"
install -D -m 755 "$checkout/docker/entrypoint.sh" "$prefix/bin/lomoro-entrypoint"
install -D -m 755 "$checkout/docker/healthcheck.py" "$prefix/bin/lomoro-health"
