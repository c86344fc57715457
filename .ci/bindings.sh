# The toolchains of the bindings, for CI. Source it after common.sh; `./dev test` itself needs none of them.

bindings_tools=$root/build-bindings

# Installs what is missing, and puts a Python that has NumPy and the Julia parser first on PATH.
need_binding_toolchains() {
    local packages=(gfortran python3-venv pkg-config libgmp-dev)
    cargo --version >/dev/null 2>&1 || packages+=(cargo-web rustfmt-web rust-web-clippy ca-certificates)
    need_packages "${packages[@]}" || return
    if [ ! -x "$bindings_tools/bin/fatou" ]; then
        python3 -m venv "$bindings_tools" || return
        quietly "installing the bindings' test tools in build-bindings" "$bindings_tools/bin/pip" install --no-compile \
            numpy==1.26.4 tree-sitter==0.27.0 tree-sitter-julia==0.23.1 fatou==0.24.0 || return
    fi
    export PATH=$bindings_tools/bin:$PATH
}

# The formatter and the linter of Rust and of Julia. Fortran's is the compiler, under -Wall -Wextra -Werror.
lint_bindings() (
    need_binding_toolchains &&
        cd "$root/bindings/rust" &&
        quietly "rustfmt" cargo fmt --check &&
        DOCS_RS=1 CARGO_TARGET_DIR=$bindings_tools/cargo quietly "clippy" \
            cargo clippy --all-targets --all-features -- -D warnings &&
        cd "$root/bindings/julia" &&
        quietly "fatou format" fatou format --check --exclude src/c.jl . &&
        quietly "fatou lint" fatou lint .
)
