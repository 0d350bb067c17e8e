# Shared by the checks of other toolchains, which come into target/tools, once, without changing the system.
# shellcheck shell=bash
# shellcheck source=scripts/debian.sh
source "$(dirname "${BASH_SOURCE[0]}")/debian.sh"

tools=$PWD/target/tools

fail() { echo "FAILED: $1" >&2 && exit 1; }

# first_example PAGE LANGUAGE
first_example() { awk -v fence="\`\`\`$2" '$0 == fence { inside = 1; next } inside && /^```/ { exit } inside' "$1"; }

# need_package_managers CHECKS: skips them on a machine that cannot get the tools.
need_package_managers() {
    if ! command -v micromamba >/dev/null || ! have_apt || [ "$(uname -m)" != x86_64 ]; then
        echo "skipped: $1, for want of Debian or Ubuntu on x86-64 with micromamba"
        exit 0
    fi
}

# once NAME COMMAND...: has the command make $tools/NAME, unless an earlier run or another job of make has.
once() {
    mkdir -p "$tools"
    (
        flock 9
        [ ! -e "$tools/$1/ready" ] || exit 0
        rm -rf "${tools:?}/$1"
        "${@:2}"
        touch "$tools/$1/ready"
    ) 9>"$tools/lock"
}

conda_into() {
    command -v micromamba >/dev/null || fail "micromamba is needed to get ${*:2}. It is one file, and needs no root: see mamba.readthedocs.io"
    micromamba create -q -y -p "$1" -c conda-forge "${@:2}" >/dev/null || fail "micromamba could not install ${*:2}"
}

debian_into() {
    private_apt "$tools/apt"
    unpack_debs "$@" || fail "apt could not download ${*:2}"
    rm -rf "$tools/apt"
}

# from_conda NAME PACKAGE...: conda-forge's packages, in $tools/NAME.
from_conda() { once "$1" conda_into "$tools/$1" "${@:2}"; }

# from_debian NAME PACKAGE...: Debian's packages, without what they depend on, in $tools/NAME.
from_debian() { once "$1" debian_into "$tools/$1" "${@:2}"; }
