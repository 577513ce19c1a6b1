//! All that depends on the operating system. `unix/` and `windows/` offer the same three modules, and
//! the files beside them build on whichever is compiled.

pub mod disk;
pub mod file_names;
mod key;
mod message;
mod retry;
mod staged;
#[cfg(test)]
mod tests;
#[cfg(unix)]
mod unix;
pub mod user;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
use unix as os;
#[cfg(windows)]
use windows as os;

pub use key::Key;
pub use message::Message;
pub use os::terminal;
