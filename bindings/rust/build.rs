//! Links the libdioph that pkg-config finds. If there is none, compiles a static one from the sources two folders up.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

fn main() {
    // Checking the Rust code alone, as docs.rs and the linter do, needs no library.
    println!("cargo:rerun-if-env-changed=DOCS_RS");
    if env::var_os("DOCS_RS").is_some() {
        return;
    }
    if let Err(error) = pkg_config::Config::new().range_version("1.0".."2").probe("dioph") {
        let root = variable("CARGO_MANIFEST_DIR").join("../..");
        let native = variable("HOST") == variable("TARGET");
        assert!(native && root.join("include/dioph.h").exists(), "install libdioph or set PKG_CONFIG_PATH: {error}");
        compile_and_link(&root);
    }
}

fn variable(name: &str) -> PathBuf {
    env::var_os(name).expect("Cargo sets this variable").into()
}

fn compile_and_link(root: &Path) {
    let build = variable("OUT_DIR").join("libdioph");
    if !build.join("build.ninja").exists() {
        let disabled = ["cli", "mpi", "tests", "bindings"].map(|name| format!("-D{name}=disabled"));
        run(Command::new("meson")
            .arg("setup")
            .arg(&build)
            .arg(root)
            .args(["-Dunity=on", "-Dunity_size=16"])
            .args(disabled));
    }
    run(Command::new("meson").args(["compile", "dioph:static_library", "-C"]).arg(&build));

    for folder in ["include", "src"] {
        println!("cargo:rerun-if-changed={}", root.join(folder).display());
    }
    println!("cargo:rustc-link-search=native={}", build.join("src").display());
    println!("cargo:rustc-link-lib=static=dioph");
    for name in ["mpfr", "gmp"] {
        pkg_config::probe_library(name).unwrap_or_else(|error| panic!("{error}"));
    }
    println!("cargo:rustc-link-lib=stdc++");
}

fn run(command: &mut Command) {
    let status = command.status();
    assert!(
        status.as_ref().is_ok_and(|status| status.success()),
        "pkg-config has no dioph, and compiling it failed (it needs Meson, a C++20 compiler, GMP and MPFR): {status:?}"
    );
}
