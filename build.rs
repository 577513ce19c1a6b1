//! `include_dir!` does not notice new or changed files, so Cargo is told to watch them.

fn main() {
    println!("cargo::rerun-if-changed=exercises");
    println!("cargo::rerun-if-changed=assets/locales");
}
