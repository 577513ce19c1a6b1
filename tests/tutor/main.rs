//! The tutor as a student meets it: the real binary, on a pseudo-terminal.
#![cfg(unix)]
#![allow(clippy::unwrap_used)]

mod damage;
mod desk;
mod disk;
mod display;
mod ending;
mod files;
#[path = "../common/folder.rs"]
mod folder;
mod keys;
mod regularity;
mod solving;
mod terminal;
mod traffic;
mod two_tutors;
