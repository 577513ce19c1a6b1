//! The words in which people name the parts of an automaton, in English, Portuguese and Spanish, and
//! the commonest ones in French, German and Italian.

use crate::notation::markup::is_among;
use crate::notation::quoting::{is_empty_set, is_epsilon};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const INITIAL: &str = "start starts starting initial initials init ini begin entry inicial iniciais \
    iniciales inicio initiaux iniziale startzustand anfangszustand startstate initialstate";
const ACCEPTING: &str = "final finals accept accepts accepting acceptance accepted acceptor terminal \
    end ending finais finales finale finali finaux aceita aceite aceitacao aceitador aceptacion \
    acepta endzustand endzustande finalstate finalstates acceptstates";
const STATE: &str =
    "state states estado estados etat etats zustand zustande stato stati node nodes";
const ALPHABET: &str = "alphabet alphabets sigma alfabeto symbol symbols simbolo simbolos letters \
    input inputs entrada entradas";
const MOVES: &str = "transition transitions delta transicao transicoes transicion transiciones edges \
    moves rules";
/// Words that add nothing to the name of a part.
const FILLERS: &str = "the a an of set list only single also and or is are function functions table \
    relation o os el los de do dos conjunto lista unico e y ou funcao funcion tabela s id name";

const INPUT: &str = "input inputs on symbol symbols read reads reading char character event entrada \
    simbolo lendo le lectura com con eingabe when with for given after upon if is para";
const NEXT: &str = "next new to novo nuevo hacia target destination dest proximo seguinte destino siguiente goes go";
const NOTES: &str = "meaning description note notes comment comments remark remarks explanation \
    interpretation type status name significado descricao descripcion nota notas observacao \
    observacoes comentario tipo nome label etiqueta rotulo";

/// In lower case and without accents. `finalStates` and `final_states` are two words each.
fn words(phrase: &str) -> Vec<String> {
    const LONGEST_PHRASE: usize = 200;
    let mut spaced = String::new();
    let mut after_small = false;
    for c in phrase.nfd().filter(|&c| !is_combining_mark(c)).take(LONGEST_PHRASE) {
        if !c.is_alphanumeric() || (after_small && c.is_uppercase()) {
            spaced.push(' ');
        }
        spaced.extend(c.to_lowercase().filter(|c| c.is_alphanumeric()));
        after_small = c.is_lowercase();
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

fn has_word(phrase: &str, list: &str) -> bool {
    words(phrase).iter().any(|word| is_among(list, word))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    pub initial: bool,
    pub accepting: bool,
}

impl Marks {
    pub const INITIAL: Marks = Marks { initial: true, accepting: false };
    pub const ACCEPTING: Marks = Marks { initial: false, accepting: true };

    pub fn any(self) -> bool {
        self.initial || self.accepting
    }

    pub fn add(&mut self, other: Marks) {
        self.initial |= other.initial;
        self.accepting |= other.accepting;
    }

    pub fn without(self, other: Marks) -> Marks {
        Marks {
            initial: self.initial && !other.initial,
            accepting: self.accepting && !other.accepting,
        }
    }

    /// What a phrase such as `start, accepting` says. One with any other word, as `not final`, says nothing.
    pub fn of_phrase(phrase: &str) -> Marks {
        let words = words(phrase);
        let is_known =
            |word: &String| [INITIAL, ACCEPTING, STATE, FILLERS].iter().any(|l| is_among(l, word));
        let says = |list| words.iter().any(|word| is_among(list, word));
        if words.iter().all(is_known) {
            Marks { initial: says(INITIAL), accepting: says(ACCEPTING) }
        } else {
            Marks::default()
        }
    }

    /// What any clause of a remark such as `ends in 01 (accepting)` says.
    pub fn of_remark(remark: &str) -> Marks {
        let mut marks = Marks::default();
        let clauses = remark.split(['(', ')', ',', ';', ':', '.', '/', '\n']);
        clauses
            .flat_map(|clause| clause.split(" - "))
            .for_each(|clause| marks.add(Marks::of_phrase(clause)));
        marks
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    States,
    Alphabet,
    Moves,
    Marked(Marks),
}

impl Part {
    /// The part that a key names: `F`, `Final states (F)`, `input_symbols`.
    pub fn named(key: &str) -> Option<Part> {
        let of_letter = |letter: &str| match letter.trim().replace('_', "").as_str() {
            "Q" | "K" => Some(Part::States),
            "Σ" => Some(Part::Alphabet),
            "δ" | "Δ" => Some(Part::Moves),
            "q0" | "Q0" | "s0" | "S0" | "qi" | "s" | "I" => Some(Part::Marked(Marks::INITIAL)),
            "F" | "Qf" | "QF" | "qf" => Some(Part::Marked(Marks::ACCEPTING)),
            _ => None,
        };
        let key = key.split_once('(').map_or(key, |(before, _)| before).trim();
        if let Some(part) = of_letter(key) {
            return Some(part);
        }
        // `Final states F`
        let phrase = match key.rsplit_once(' ') {
            Some((phrase, letter)) if of_letter(letter).is_some() => phrase,
            _ => key,
        };
        let marks = Marks::of_phrase(phrase);
        let mut words = words(phrase);
        words.retain(|word| !is_among(FILLERS, word));
        let only = |list| !words.is_empty() && words.iter().all(|word| is_among(list, word));
        let lists = [(STATE, Part::States), (ALPHABET, Part::Alphabet), (MOVES, Part::Moves)];
        if marks.any() {
            Some(Part::Marked(marks))
        } else {
            lists.into_iter().find(|(list, _)| only(list)).map(|(_, part)| part)
        }
    }
}

pub fn mentions_state(heading: &str) -> bool {
    has_word(heading, STATE)
}

pub fn mentions_next(heading: &str) -> bool {
    has_word(heading, NEXT)
}

pub fn mentions_input(heading: &str) -> bool {
    has_word(heading, INPUT)
}

pub fn mentions_notes(heading: &str) -> bool {
    has_word(heading, NOTES)
}

pub fn mentions_closure(heading: &str) -> bool {
    has_word(heading, "closure eclose fecho clausura")
}

/// Whether a heading or a key names a part that a finite automaton lacks.
pub fn is_of_other_machine(name: &str) -> bool {
    has_word(name, "stack tape write push pop direction pilha fita escreve escrito")
}

/// Whether a word only introduces the symbol in a heading, as in `Next state on input a`.
pub fn introduces_symbol(word: &str) -> bool {
    let is_listed =
        |word: &String| [INPUT, NEXT, STATE, MOVES].iter().any(|list| is_among(list, word));
    let words = words(word);
    !words.is_empty() && words.iter().all(is_listed)
}

/// Whether a cell or a list that names no state means that there is none.
pub fn means_nothing(text: &str) -> bool {
    const WORDS: &str = "- -- --- _ / . φ ϕ phi n/a none null nil nowhere empty undefined error reject \
        dead trap sink nenhum vazio erro ninguno vacio ✗ ❌ ⊥ []";
    text.is_empty()
        || is_empty_set(text)
        || is_epsilon(text)
        || text == "{ }"
        || is_among(WORDS, &text.to_lowercase())
}

/// Whether a cell under a heading such as `Accepting?` says yes. `None` if it says neither.
pub fn yes_or_no(cell: &str) -> Option<bool> {
    const YES: &str = "yes y true t 1 x sim s si sí oui ja * + → ✓ ✔ ✅ ☑ √";
    const NO: &str = "no n false f 0 não nao non not nein - ✗ ✘ ❌ × reject rejecting";
    let first = cell.split([' ', '(', ',', '\u{fe0f}']).next().unwrap_or(cell).to_lowercase();
    if first.is_empty() || is_among(NO, &first) || first.starts_with("non-") {
        Some(false)
    } else if is_among(YES, &first) || Marks::of_phrase(cell).any() {
        Some(true)
    } else {
        None
    }
}

/// Which single characters a word such as `digit` stands for.
pub fn class_named(word: &str) -> Option<fn(char) -> bool> {
    match &words(word)[..] {
        [word] if is_among("digit digits digito digitos", word) => Some(|c| c.is_ascii_digit()),
        [word] if is_among("letter letters letra letras", word) => Some(char::is_alphabetic),
        [word] if is_among("any all qualquer todos", word) => Some(|_| true),
        _ => None,
    }
}

/// Whether a label stands for the symbols that its state has no other arrow for.
pub fn means_other(label: &str) -> bool {
    let words = words(label.split(['(', '[']).next().unwrap_or(label));
    let is_other =
        |word: &String| is_among("other others else otherwise outro outros otro otros", word);
    let adds_nothing =
        |word: &String| is_among("any all anything qualquer", word) || is_among(ALPHABET, word);
    words.iter().any(is_other) && words.iter().all(|word| is_other(word) || adds_nothing(word))
}
