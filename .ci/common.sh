# What ./dev and the CI steps share. Progress goes to standard error, so that `./dev run` prints only dioph's output.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_packages=(g++ meson ninja-build pkg-config python3 libgmp-dev libmpfr-dev libcli11-dev nlohmann-json3-dev zlib1g-dev)

# quietly WHAT COMMAND...: shows the command's output only if it fails.
quietly() {
    local log status=0
    log=$(mktemp)
    echo "dev: $1" >&2
    "${@:2}" >"$log" 2>&1 </dev/null || status=$?
    [ "$status" = 0 ] || cat "$log" >&2
    rm -f "$log"
    return "$status"
}

need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "dev: this is not Debian, so install the equivalents of these yourself: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -cx installed)" != 0 ] ||
            missing+=("$package")
    done
    [ ${#missing[@]} != 0 ] || return 0
    if [ "$(id -u)" != 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "dev: as root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    quietly "updating the package lists" "${as_root[@]}" apt-get update
    quietly "installing ${missing[*]}" "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y --no-install-recommends "${missing[@]}"
}

# configure FOLDER OPTION...: a unity build, which compiles several times faster from scratch.
configure() {
    local folder=$root/$1
    if [ ! -f "$folder/build.ninja" ]; then
        quietly "configuring $1" meson setup "$folder" "$root" --unity on -Dunity_size=16 ${CI:+-Dwerror=true} "${@:2}"
    elif [ $# -gt 1 ]; then
        quietly "configuring $1" meson setup --reconfigure "$folder" "$root" "${@:2}"
    fi
}

# run_tests FOLDER ARGUMENT...: ends with the count of passed and failed cases.
run_tests() {
    local folder=$root/$1 status=0
    rm -f "$folder/meson-logs/testlog.junit.xml"
    quietly "building $1" meson compile -C "$folder" -j "$(nproc)"
    meson test -C "$folder" --no-rebuild --print-errorlogs "${@:2}" || status=$?
    python3 "$root/.ci/tally.py" "$folder/meson-logs/testlog.junit.xml" || status=$?
    return "$status"
}
