# shellcheck shell=bash
# Puts ROS 2 Jazzy and LOMORO's messages into the environment: the sourced ROS 2 if there is one,
# and otherwise the pinned runtime. Whoever sources this defines fail and LOMORO_HOME.

# shellcheck source=src/main/sh/ros-runtime.sh
source "$LOMORO_HOME/src/main/sh/ros-runtime.sh"

ros_cache=${LOMORO_CACHE:-${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/lomoro}
[[ $ros_cache == /* ]] || ros_cache=$PWD/$ros_cache

# Prints the first sourced prefix that holds a file.
ros_prefix_with() {
  local prefixes prefix
  IFS=: read -ra prefixes <<<"${AMENT_PREFIX_PATH:-}"
  for prefix in ${prefixes[@]+"${prefixes[@]}"}; do
    [[ ! -e $prefix/$1 ]] || { echo "$prefix" && return; }
  done
  return 1
}

ros_prepend() {
  [[ :${!1:-}: == *":$2:"* ]] || export "$1=$2${!1:+:${!1}}"
}

ros_use_prefix() {
  local packages
  ros_prepend AMENT_PREFIX_PATH "$1"
  ros_prepend CMAKE_PREFIX_PATH "$1"
  ros_prepend LD_LIBRARY_PATH "$1/lib"
  for packages in "$1"/lib/python3.*/site-packages; do
    [[ ! -d $packages ]] || ros_prepend PYTHONPATH "$packages"
  done
}

# ros_make_once FOLDER WHAT FUNCTION: has the function fill a folder of the cache, unless it is full.
# Others who need it wait, and what an interrupted attempt left is thrown away.
ros_make_once() {
  local folder=$1 log=$1.log
  [[ ! -f $folder/complete ]] || return 0
  { mkdir -p "$ros_cache" && touch "$folder.lock"; } 2>/dev/null ||
    fail "cannot write to $ros_cache. Set LOMORO_CACHE to a folder of your own."
  (
    flock 9
    [[ ! -f $folder/complete ]] || exit 0
    echo "$2 in $folder (needed once) ..." >&2
    rm -rf "$folder"
    "$3" "$folder" </dev/null >"$log" 2>&1 && touch "$folder/complete" && exit 0
    tail -n 15 "$log" >&2
    exit 1
  ) 9<"$folder.lock" || fail "$2 failed. Mend what the lines above name and try again. The whole log is $log."
}

ros_digest() {
  sha256sum | cut -c 1-12
}

ros_require_build_tools() {
  local tool
  for tool in cmake make c++; do
    command -v $tool >/dev/null ||
      fail "building LOMORO's ROS messages needs $tool. Install it (Debian, Ubuntu: sudo apt install cmake build-essential python3-dev)."
  done
}

# ros_build_package PREFIX OPTION: builds the package in PREFIX/work/source, and installs it there.
ros_build_package() {
  cmake -S "$1/work/source" -B "$1/work/build" -DCMAKE_INSTALL_PREFIX="$1" -DBUILD_TESTING=OFF "$2" &&
    cmake --build "$1/work/build" --parallel "$(nproc)" &&
    cmake --install "$1/work/build" --strip &&
    rm -rf "$1/work"
}

# The sources are copied, because rosidl cannot build from a path with a space in it.
ros_build_interfaces() {
  mkdir -p "$1/work/source" &&
    (cd "$LOMORO_HOME" && cp -R package.xml CMakeLists.txt msg srv "$1/work/source") &&
    ros_build_package "$1" -DLOMORO_INTERFACES_ONLY=ON
}

ros_use_interfaces() {
  local library=lib/liblomoro__rosidl_typesupport_c.so folder
  if [[ -f $LOMORO_HOME/../../$library ]]; then
    ros_use_prefix "$(cd "$LOMORO_HOME/../.." && pwd)"
    return
  fi
  # Messages from elsewhere may be older than this checkout's, so these always come first.
  folder=$ros_cache/interfaces-$(
    cd "$LOMORO_HOME" && { ros_prefix_with lib/librcl.so && tail -n +1 msg/*.msg srv/*.srv; } | ros_digest
  )
  [[ -f $folder/complete ]] || ros_require_build_tools
  ros_make_once "$folder" "Building LOMORO's ROS messages" ros_build_interfaces
  ros_use_prefix "$folder"
}

if [[ ${ROS_DISTRO:-jazzy} != jazzy ]]; then
  fail "ROS 2 '$ROS_DISTRO' is sourced, and LOMORO supports only Jazzy. Source /opt/ros/jazzy/setup.bash, or use a shell with no ROS 2, where LOMORO installs a runtime of its own."
fi
if ! ros_prefix_with lib/librcl.so >/dev/null; then
  [[ -z ${ROS_DISTRO:-} ]] ||
    fail "ROS_DISTRO is set, but no folder in AMENT_PREFIX_PATH has lib/librcl.so. Source /opt/ros/jazzy/setup.bash, or unset ROS_DISTRO to use LOMORO's own runtime."
  ros_use_runtime
  ros_use_stand_ins
fi
ros_use_interfaces

# Each of the middleware's threads would otherwise keep a heap of its own.
export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-2}
if [[ ${1:-} == node && ${2:-} != coordinator ]]; then
  options+=("@$LOMORO_HOME/config/ros/light-node.options")
fi
