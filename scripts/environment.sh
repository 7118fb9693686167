# Sourced by the other scripts: installs what is missing, and makes this checkout loadable whatever it is called.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# Outside the checkout, which may itself be a plugin folder.
CACHE=${SETTLEMENT_PATTERNS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/settlement-patterns}
# The QGIS bindings belong to the system's Python, which need not be the first on the PATH.
SYSTEM_PYTHON=/usr/bin/python3

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
    local package missing=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing ${missing[*]}" >&2
    as_root apt-get -qq -o DPkg::Lock::Timeout=600 update >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -y -o DPkg::Lock::Timeout=600 --no-install-recommends install "${missing[@]}" >&2
}

need_qgis() {
    need_packages qgis python3-qgis qgis-providers \
        python3-numpy python3-scipy python3-shapely python3-matplotlib python3-jinja2
}

# need_venv NAME REQUIREMENTS [VENV OPTION]: sets VENV to a virtual environment with those requirements.
need_venv() {
    need_packages python3
    VENV=$CACHE/$1-$($SYSTEM_PYTHON -c 'import sys; print(sys.implementation.cache_tag)')
    cmp -s "$2" "$VENV/requirements.txt" && return
    need_packages python3-venv
    [ -e "$VENV/bin/pip" ] || $SYSTEM_PYTHON -m venv "${@:3}" "$VENV"
    "$VENV/bin/python" -m pip install --quiet --requirement "$2" >&2
    cp "$2" "$VENV/requirements.txt"
}

need_tools() {
    need_qgis
    need_venv tools "$ROOT/scripts/requirements.txt" --system-site-packages
}

need_test_tools() {
    need_tools
    need_packages chromium fonts-dejavu-core gdal-bin parallel qttools5-dev-tools xauth xvfb zip
}

# Sets SCRATCH to a folder that is removed on exit, with a new QGIS profile and a link to this checkout.
use_scratch_profile() {
    SCRATCH=$(mktemp -d)
    trap 'rm -rf "$SCRATCH"' EXIT
    mkdir -m 700 "$SCRATCH/plugins" "$SCRATCH/profile" "$SCRATCH/runtime"
    ln -s "$ROOT" "$SCRATCH/plugins/settlement_patterns"
    export QGIS_PLUGINPATH=$SCRATCH/plugins PYTHONPATH=$SCRATCH/plugins QGIS_CUSTOM_CONFIG_PATH=$SCRATCH/profile
    export XDG_RUNTIME_DIR=$SCRATCH/runtime QT_QPA_PLATFORM=offscreen
    export OGR_SQLITE_JOURNAL=DELETE # Otherwise QGIS rewrites the header of each GeoPackage that it reads.
}

# run_script MODULE [ARGUMENTS]: runs a module of scripts/ with QGIS, the plugin and the tests' helpers at hand.
run_script() {
    need_tools
    use_scratch_profile
    PYTHONPATH=$PYTHONPATH:$ROOT/scripts:$ROOT/tests "$VENV/bin/python" -m "$@"
}
