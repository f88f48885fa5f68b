# shellcheck shell=bash
# Running a checkout's checks. The lomoro script sources this after build.sh, and defines fail.

# These take longest, so they start first.
slow_checks=(ros bringup)

# Runs the check named second, and notes in the folder named first if it passes.
run_check() {
  echo "== $2"
  SECONDS=0
  if [[ $2 == java ]]; then
    remove_outputs
    mvn -B --no-transfer-progress verify
  else
    bash ".ci/checks/$2.sh"
  fi && touch "$1/$2.passed"
  echo "== $2 took $SECONDS s"
}

# The same, with its output held back until it ends, so that checks can run side by side.
run_check_aside() {
  echo "== $2 has started"
  run_check "$@" >"$1/$2.log" 2>&1
  flock "$1" cat "$1/$2.log"
}

# Runs the named checks, or all of them, and goes on after a failure so that one run shows them all.
run_checks() (
  cd "$LOMORO_HOME" || exit 2
  require_build_tools
  local known=(java) scripts=() failed=() jobs=${LOMORO_TEST_JOBS:-3} script name
  [[ $jobs =~ ^[1-9][0-9]?$ ]] || fail "LOMORO_TEST_JOBS is '$jobs'. Give a number from 1 to 99, or unset it."
  for script in .ci/checks/*.sh; do
    known+=("$(basename "$script" .sh)")
  done
  (($#)) || set -- "${known[@]}"
  for name; do
    [[ " ${known[*]} " == *" $name "* ]] || fail "there is no check named '$name'. The checks are: ${known[*]}."
  done
  for name in "${slow_checks[@]}" "${known[@]:1}"; do
    [[ " $* " != *" $name "* || " ${scripts[*]:-} " == *" $name "* ]] || scripts+=("$name")
  done
  results=$(mktemp -d)
  trap 'rm -rf "$results"' EXIT
  # It makes the jar that the others run.
  [[ " $* " != *" java "* ]] || run_check "$results" java
  if ((jobs > 1 && ${#scripts[@]} > 1)) && command -v flock >/dev/null; then
    # They spend much of their time waiting. A shell's own background jobs would ignore SIGINT.
    printf '%s\0' "${scripts[@]}" |
      xargs -0 -n 1 -P "$jobs" bash -c 'source .ci/checks.sh && run_check_aside "$@"' check "$results"
  else
    for name in ${scripts[@]+"${scripts[@]}"}; do
      run_check "$results" "$name"
    done
  fi
  for name; do
    [[ -e $results/$name.passed ]] || failed+=("$name")
  done
  ((${#failed[@]} == 0)) || fail "these checks failed: ${failed[*]}" 1
  echo "All checks passed."
)
