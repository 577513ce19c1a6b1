//! Tells Cargo which files are embedded, and gives Windows the stack that other systems have.

fn main() {
    // `include_dir!` does not notice new or changed files.
    println!("cargo::rerun-if-changed=exercises");
    println!("cargo::rerun-if-changed=assets/locales");

    // The limits on nesting assume the main thread's usual 8 MB, where Windows gives 1 or 2.
    const STACK_BYTES: usize = 8 << 20;
    let target = std::env::var("TARGET").unwrap_or_default();
    if target.ends_with("windows-msvc") {
        println!("cargo::rustc-link-arg-bins=/STACK:{STACK_BYTES}");
    } else if target.contains("windows-gnu") {
        println!("cargo::rustc-link-arg-bins=-Wl,--stack,{STACK_BYTES}");
    }
}
