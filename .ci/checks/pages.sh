#!/usr/bin/env bash
# Lints and type-checks the report and the live page, and tests them in headless Chromium.
# CHROMIUM names a browser that is not on the PATH.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

tests=src/test/js
pages=src/main/resources/org/lomoro/web

# Installs Debian packages in CI or as root. Anywhere else it asks for them.
require() {
  if [[ ${CI:-} != true ]] && ((EUID != 0)); then
    echo "The pages' checks need $*. On Debian: sudo apt install $*" >&2
    exit 2
  fi
  .ci/apt-install "$@"
}

find_browser() {
  command -v chromium || command -v chromium-browser || command -v google-chrome
}

command -v npm >/dev/null || require nodejs npm
[[ -n ${CHROMIUM:-} ]] || find_browser >/dev/null || require chromium fonts-dejavu-core
CHROMIUM=${CHROMIUM:-$(find_browser)}
export CHROMIUM

if ! cmp -s "$tests/package-lock.json" "$tests/node_modules/installed-lock.json"; then
  npm ci --prefix "$tests" --ignore-scripts --no-audit --no-fund --loglevel error
  cp "$tests/package-lock.json" "$tests/node_modules/installed-lock.json"
fi
PATH=$PWD/$tests/node_modules/.bin:$PATH

status=0
prettier --check --log-level warn --print-width 100 "$pages"/*.{js,ts,css} "$tests"/*.js || status=1
eslint --max-warnings 0 --config "$tests/eslint.config.js" "$pages" "$tests"/*.js || status=1
tsc --project "$tests" || status=1
"${LOMORO_COMMAND:-./lomoro}" --version >/dev/null
node --test --test-reporter=spec "$tests"/*.test.js || status=1
exit "$status"
