# shellcheck shell=bash
# Installs system packages, for tests/run and the scripts in .ci/ to source.

needed=()

# need PACKAGE COMMAND...: notes the Debian package unless the command succeeds.
need() {
  "${@:2}" >/dev/null 2>&1 || needed+=("$1")
}

install_needed() {
  ((${#needed[@]})) || return 0
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  if ! command -v apt-get >/dev/null || ! command -v "${apt[0]}" >/dev/null; then
    echo "Install these and run this again (the names are Debian's): ${needed[*]}" >&2
    return 1
  fi
  echo "Installing ${needed[*]}" >&2
  "${apt[@]}" update -qq
  "${apt[@]}" install -y -qq --no-install-recommends "${needed[@]}"
  needed=()
}
