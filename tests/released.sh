# shellcheck shell=bash
# Sourced by tests/bench.sh and tests/upgrade.sh, after deploy/prerequisites.sh.

# Sets COUPLING_RELEASED to a folder with release 1.0, which is built once from the history.
need_release() {
  [[ -z ${COUPLING_RELEASED:-} ]] || return 0
  local folder=${XDG_CACHE_HOME:-$HOME/.cache}/coupling-platform/1.0
  export COUPLING_RELEASED=$folder
  [[ ! -f $folder/built ]] || return 0
  echo "Building release 1.0 in $folder."
  mkdir -p "$folder"
  git archive c5afaf1 | tar -x -C "$folder" || fail "This clone lacks release 1.0: run git fetch --unshallow."
  build "$folder/services/Cli"
  touch "$folder/built"
}
