//! What passes between an instructor and a class: published packs, hand-ins and grades.

mod hand_in;
mod naming;

pub use hand_in::HandIn;
