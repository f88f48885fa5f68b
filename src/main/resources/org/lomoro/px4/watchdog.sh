#!/bin/bash
# Usage: watchdog.sh SECONDS COMMAND...
# Runs mavsdk_server, which would repeat its last setpoint for ever, only while its owner lives.
# The owner writes lines to standard input. After "guard", the next line must come within SECONDS;
# after any other, it may take any time. The end of input always kills the server.
# Exit status: 3 if the owner fell silent, otherwise 0.
limit=$1
shift

# Where setpriv exists, the kernel kills the server even if this shell is killed outright.
tether=()
if setpriv --pdeathsig KILL true 2>/dev/null; then
  tether=(setpriv --pdeathsig KILL)
fi
"${tether[@]}" "$@" </dev/null &
server=$!
trap 'kill -KILL "$server" 2>/dev/null' EXIT

# The output is now the server's alone, so its end tells the owner of the server's.
exec >/dev/null 2>&1

wait_for=()
while true; do
  read -r "${wait_for[@]}" line
  status=$?
  if ((status > 128)); then
    exit 3
  elif ((status != 0)); then
    exit 0
  elif [[ $line == guard ]]; then
    wait_for=(-t "$limit")
  else
    wait_for=()
  fi
done
