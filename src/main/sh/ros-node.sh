#!/usr/bin/env bash
# Installed once under each node's name, for "ros2 run lomoro NODE".
# Every step is an exec, so that signals reach the JVM.
exec "$(dirname "$0")/lomoro" node "$(basename "$0")" "$@"
