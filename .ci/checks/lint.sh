#!/usr/bin/env bash
# Lints all Python and shell code, and type-checks the Python source.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

tools=.cache/lint
if ! cmp -s config/lint/requirements.txt "$tools/requirements.txt" || ! "$tools/bin/mypy" --version >/dev/null; then
  rm -rf "$tools"
  python3 -m venv "$tools" || {
    echo "The linters need Python's venv module (Debian, Ubuntu: sudo apt install python3-venv)." >&2
    exit 2
  }
  "$tools/bin/python" -m pip install --quiet --disable-pip-version-check -r config/lint/requirements.txt
  cp config/lint/requirements.txt "$tools/"
fi

python=() typed=() shell=(lomoro)
while IFS= read -r -d '' file; do
  if [[ $file == *.py ]] || head -n 1 "$file" | grep -aq '^#!.*python'; then
    python+=("$file")
    [[ $file == ./src/test/* ]] || typed+=("$file")
  elif [[ $file == *.sh ]] || head -n 1 "$file" | grep -aq '^#!.*sh$'; then
    shell+=("$file")
  fi
done < <(find . \( -name node_modules -o -path ./.git -o -path ./.cache -o -path ./target -o -path ./runs \
  -o -path ./build -o -path ./install -o -path ./log -o -path ./lomoro \) -prune \
  -o -type f ! -name '*.java' -print0)

status=0
"$tools/bin/shellcheck" --external-sources "${shell[@]}" || status=1
if ((${#python[@]})); then
  "$tools/bin/ruff" check --no-cache --config config/lint/ruff.toml "${python[@]}" || status=1
  "$tools/bin/ruff" format --no-cache --config config/lint/ruff.toml --check "${python[@]}" || status=1
fi
# Launch files have dots in their names and scripts have no suffix, so neither is part of a package.
modules=()
for file in ${typed[@]+"${typed[@]}"}; do
  if [[ $file == ./src/main/python/*.py ]]; then
    modules+=("$file")
  else
    "$tools/bin/mypy" --config-file config/lint/mypy.ini "$file" || status=1
  fi
done
((${#modules[@]} == 0)) || "$tools/bin/mypy" --config-file config/lint/mypy.ini "${modules[@]}" || status=1
exit "$status"
