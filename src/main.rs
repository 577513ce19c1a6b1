mod automata;

fn main() {}
