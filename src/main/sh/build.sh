# shellcheck shell=bash
# Building a checkout. The lomoro script sources this, and defines fail.

require_build_tools() {
  command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null ||
    fail "building needs a JDK, and this Java has no javac. Install one (Debian, Ubuntu: sudo apt install default-jdk), or point JAVA_HOME at one."
  command -v mvn >/dev/null ||
    fail "building needs Maven, and mvn was not found. Install it (Debian, Ubuntu: sudo apt install maven)."
}

# Folders count too, so that a deleted file makes the build stale.
is_stale() {
  local input
  [[ -f target/lomoro.jar && -d target/lib ]] || return 0
  for input in pom.xml src/main/java src/main/resources config/scenarios msg srv; do
    [[ ! -e $input || -z $(find "$input" -newer target/lomoro.jar -print -quit) ]] || return 0
  done
  return 1
}

# The jar is unlinked and never rewritten, so that a fleet that is running from it carries on.
remove_outputs() {
  [[ target/lomoro.jar -nt pom.xml ]] || rm -rf target/lib
  rm -rf target/lomoro.jar target/classes target/test-classes target/maven-status
}

build() {
  require_build_tools
  { mkdir -p target && touch target/build-started; } 2>/dev/null ||
    fail "cannot build in $LOMORO_HOME, which is not writable. Clone it into a folder of your own."
  echo "Building LOMORO (the first build also downloads its libraries) ..." >&2
  remove_outputs
  trap 'rm -f target/lomoro.jar' EXIT
  # A newer JDK's new warnings must not stop a user's build. "./lomoro test" is strict.
  if ! MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn -B -q package -Dmaven.test.skip \
    -Dcompiler.warnings=-nowarn -Dassembly.skipAssembly </dev/null >target/build.log 2>&1 9<&-; then
    { grep -m 15 'ERROR' target/build.log || tail -n 15 target/build.log; } >&2
    fail "the build failed. The whole log is $LOMORO_HOME/target/build.log."
  fi
  # A file that was saved during the build is newer than the jar.
  touch -r target/build-started target/lomoro.jar
  trap - EXIT
}

# Nodes that start together wait here for the one that builds.
build_if_stale() (
  cd "$LOMORO_HOME" || exit 2
  exec 9<.
  ! command -v flock >/dev/null || flock 9
  ! is_stale || build
)
