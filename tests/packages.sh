# shellcheck shell=bash
# Installs packages, for tests/run and the scripts in .ci/ to source.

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

# Installs what the tests run on.
install_runtimes() {
  need nodejs node --version
  need npm npm --version
  need php-cli php --version
  need php-mbstring php --ri mbstring
  need default-jdk-headless javac -version
  need libfreemarker-java test -f /usr/share/java/freemarker.jar
  need velocity test -f /usr/share/java/velocity.jar
  need chromium "${CHROMIUM:-chromium}" --version
  need bsdutils script --version
  install_needed
  npm_install integrations
}

# npm_install FOLDER: installs its locked packages, unless they are there.
npm_install() {
  [[ $1/node_modules/.package-lock.json -nt $1/package-lock.json ]] ||
    npm ci --prefix "$1" --no-audit --no-fund
}
