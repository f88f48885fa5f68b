#!/usr/bin/env bash
# Flies the Python example of a plug-in planner, on the release of PyVRP that it pins.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

example=docs/examples/python-planner
tools=.cache/pyvrp
if ! cmp -s "$example/requirements.txt" "$tools/requirements.txt" || [[ ! -x $tools/bin/python ]]; then
  rm -rf "$tools"
  python3 -m venv "$tools" || {
    echo "The example needs Python 3.11 or later, with venv (Debian, Ubuntu: sudo apt install python3-venv)." >&2
    exit 2
  }
  "$tools/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile -r "$example/requirements.txt"
  cp "$example/requirements.txt" "$tools/"
fi

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
LOMORO_JAVA_OPTS=-XX:TieredStopAtLevel=1 ./lomoro simulate paper-fig1 --duration 60 --out "$out" \
  --plugin "pyvrp=$tools/bin/python -E -B $example/pyvrp_planner.py" --planner pyvrp --plugin-timeout 120

"$tools/bin/python" - "$out/summary.json" <<'PYTHON'
import json
import sys

with open(sys.argv[1], encoding="utf-8") as file:
    incidents = json.load(file)["incidents"]
if incidents["plugin_plans"] < 10 or incidents["plugin_repairs"] or incidents["plugin_fallbacks"]:
    sys.exit(f"The example did not plan the run by itself: {incidents}")
PYTHON
