# Checks of an installed dioph, shared by .ci/package and packaging/try-routes. Source it after .ci/common.sh.

c_output="7 3 1 optimal 3"
fortran_output=$'7 3 1\n66666666666666666666666666668'
python_output=$'[3, 5, 1]\noptimal 66666666666666666666666666668'
rust_output=$'[5, 6, 2]\nOptimal 666666666666666666666666666666666666668'

# prints WHAT EXPECTED COMMAND...
prints() {
    local output
    echo "dev: $1" >&2
    output=$("${@:3}")
    [ "$output" = "$2" ] || {
        printf 'dev: expected\n%s\nbut got\n%s\n' "$2" "$output" >&2
        return 1
    }
}

# use_installed PREFIX FOLDER: builds and runs programs in FOLDER against the files under PREFIX.
use_installed() (
    local prefix=$1 libdir source=$root/packaging/consumers/use.c
    libdir=$(dirname "$(find "$prefix" -name libdioph.so)")
    mkdir -p "$2"
    cd "$2"
    export PKG_CONFIG_PATH=$libdir/pkgconfig LD_LIBRARY_PATH=$libdir
    found() { pkg-config --define-variable=prefix="$prefix" "$@" dioph; }

    cc -std=c99 -Wall -Wextra -pedantic -Werror "$source" $(found --cflags --libs) -o shared
    prints "C by pkg-config" "$c_output" ./shared
    cc -static "$source" $(found --static --cflags --libs) -o static
    prints "static C by pkg-config" "$c_output" ./static
    gfortran $(found --variable=fortran_sources) "$root/bindings/fortran/examples/example.f90" $(found --libs) -o fortran
    prints "Fortran by pkg-config" "$fortran_output" ./fortran

    quietly "configuring with CMake" cmake -S "$root/packaging/consumers" -B cmake -G Ninja -DCMAKE_PREFIX_PATH="$prefix"
    quietly "building with CMake" cmake --build cmake
    prints "C by CMake" "$c_output" cmake/use_shared
    prints "static C by CMake" "$c_output" cmake/use_static
    prints "Fortran by CMake" "$fortran_output" cmake/use_fortran

    printf '0.5\n1.5\n' >weights.txt
    prints "the command" $'1\n3' "$prefix/bin/dioph" compress --quiet --l1 9 weights.txt
    echo "dev: the man page" >&2
    gzip -cdf "$prefix"/share/man/man1/dioph.1* >dioph.1
    grep -qF '\-\-time\-limit S' dioph.1
)

# use_python FOLDER REQUIREMENT: installs it in a fresh environment in FOLDER, and runs the example there.
use_python() (
    [ -d "$1" ] || python3 -m venv "$1"
    cd "$1"
    quietly "pip install" bin/pip install "$2"
    prints "Python" "$python_output" env -u DIOPH_LIBRARY -u LD_LIBRARY_PATH bin/python -I "$root/bindings/python/examples/example.py"
)
