mod automata;
mod i18n;
mod notation;

fn main() {}
