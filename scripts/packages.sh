# Sourced by the install scripts, which set $needs to what the tests need and $advice to how to get it without root.

as_root() {
  if [ "$(id -u)" -eq 0 ]; then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    echo "The tests need $needs, and installing it needs root. $advice" >&2
    exit 1
  fi
}

# install_package APT DNF BREW: installs the package of that name with whichever of the three is here.
install_package() {
  echo "Installing $needs for the tests." >&2
  if command -v apt-get >/dev/null; then
    as_root apt-get -qq update || echo "Some package lists could not be updated; going on with those at hand." >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=300 --no-install-recommends install "$1"
  elif command -v dnf >/dev/null; then
    as_root dnf -q -y install "$2"
  elif command -v brew >/dev/null; then
    brew install "$3"
  else
    echo "The tests need $needs. $advice" >&2
    exit 1
  fi
}
