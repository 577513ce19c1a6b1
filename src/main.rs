mod automata;
mod diagram;
mod i18n;
mod notation;

fn main() {}
