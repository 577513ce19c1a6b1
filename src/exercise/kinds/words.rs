//! `words`: give words with some property. Any true answer passes.

use super::{Instruction, KindContext, Reference, Shape, Task};
use crate::automata::ateq::counterexample;
use crate::automata::closure::Closer;
use crate::automata::words::{first_words, first_words_outside, first_words_to};
use crate::automata::{Alphabet, Nfa, Word};
use crate::exercise::diagnosis::Score;
use crate::exercise::pack::{Fields, PackErrorKind};
use crate::exercise::{Answer, Finding, Report, Spot, Verdict};
use crate::notation::bounds::excerpt;
use crate::notation::quoting::{is_empty_set, split_outside};
use crate::notation::symbols::write_alphabet;
use crate::notation::word::{read_word, split_words, write_word};
use crate::notation::{Cause, Context, Problem};
use crate::steps::sheet::{Field, Sheet};
use crate::steps::{Label, Term};
use rustc_hash::{FxHashMap, FxHashSet};

/// The most words that one list may be asked to hold.
const MOST_WORDS: usize = 200;

/// What one list of the answer must hold.
enum Ask {
    Inside(usize),
    Outside(usize),
    All,
    /// A word that just one of the two accepts.
    Separate(Box<[Nfa; 2]>),
    Distinguishable(usize),
}

struct Words {
    alphabet: Alphabet,
    asks: Vec<Ask>,
    reference: Option<Reference>,
    /// A right answer to each ask.
    model: Vec<Vec<Word>>,
}

fn read_sides(fields: &Fields, setting: &KindContext, alphabet: &Alphabet) -> Option<[Nfa; 2]> {
    let states = fields.strings("states");
    let mut givens = setting.givens.iter().map(|given| given.automaton.clone().over(alphabet));
    let wanted = if states.is_empty() { 2 } else { 1 };
    if setting.givens.len() != wanted || !matches!(states.len(), 0 | 2) {
        fields.flaw("ask", PackErrorKind::GivensWanted { wanted });
        return None;
    }
    let first = givens.next()?;
    if let Some(second) = givens.next() {
        return Some([first.nfa, second.nfa]);
    }
    let rows: Vec<_> = first.names.iter().zip(first.nfa.states()).collect();
    let from = |name| Some(first.clone().started_from(&[fields.among("states", name, &rows)?]).nfa);
    Some([from(states[0])?, from(states[1])?])
}

impl Ask {
    /// A right answer, or why there is none.
    fn model(
        &self,
        reference: Option<&Reference>,
        context: Context,
    ) -> Result<Vec<Word>, PackErrorKind> {
        let enough = |words: Vec<Word>, wanted| {
            if words.len() == wanted {
                Ok(words)
            } else {
                Err(PackErrorKind::TooFewWords { found: words.len() })
            }
        };
        match (self, reference) {
            (Ask::Separate(sides), _) => {
                match counterexample(&sides[0], &sides[1], context.limit) {
                    Ok(word) => word.map(|word| vec![word]).ok_or(PackErrorKind::Inseparable),
                    Err(reason) => {
                        Err(PackErrorKind::Notation { cause: Cause::TooLarge { reason } })
                    }
                }
            }
            (_, None) => Ok(Vec::new()),
            (&Ask::Inside(count), Some(reference)) => {
                enough(first_words(&reference.dfa, count.min(MOST_WORDS)), count)
            }
            (&Ask::Outside(count), Some(reference)) => {
                enough(first_words_outside(&reference.dfa, count.min(MOST_WORDS)), count)
            }
            (Ask::All, Some(reference)) => Some(first_words(&reference.dfa, MOST_WORDS + 1))
                .filter(|words| words.len() <= MOST_WORDS)
                .ok_or(PackErrorKind::NotFinite { most: MOST_WORDS }),
            (&Ask::Distinguishable(count), Some(reference)) => {
                let classes = reference.classes();
                let member =
                    |class| first_words_to(&classes, classes.initial, |state| state == class, 1);
                enough(
                    classes.states().take(count.min(MOST_WORDS)).flat_map(member).collect(),
                    count,
                )
            }
        }
    }

    fn field(&self) -> Field {
        let (key, term) = match *self {
            Ask::Inside(count) => ("in", Term::Inside { count }),
            Ask::Outside(count) => ("out", Term::Outside { count }),
            Ask::All => ("words", Term::AllWords),
            Ask::Separate(_) => ("word", Term::Words { count: 1 }),
            Ask::Distinguishable(count) => ("words", Term::Words { count }),
        };
        Field { key: key.to_owned(), label: Label::Term(term) }
    }
}

pub(super) fn read(fields: &Fields, setting: &KindContext) -> Option<Box<dyn Task>> {
    let alphabet = setting
        .givens
        .iter()
        .fold(setting.context.alphabet.clone(), |all, given| all.union(&given.automaton.alphabet));
    let names = ["members", "all", "separate", "distinguishable"].map(|name| (name, name));
    let name = fields.required("ask", |fields, key| fields.choice(key, &names))?;
    let reference = if name == "separate" { Some(None) } else { Reference::read(fields, setting) };
    let asks = match name {
        "all" => vec![Ask::All],
        "separate" => vec![Ask::Separate(Box::new(read_sides(fields, setting, &alphabet)?))],
        "distinguishable" => vec![Ask::Distinguishable(fields.required("count", Fields::count)?)],
        _ => {
            let [inside, outside] =
                ["inside", "outside"].map(|key| fields.count(key).filter(|&count| count > 0));
            inside.map(Ask::Inside).into_iter().chain(outside.map(Ask::Outside)).collect()
        }
    };
    if asks.is_empty() {
        fields.flaw("ask", PackErrorKind::MissingKey { key: "inside".to_owned() });
    }
    let reference = reference?;
    let model = asks
        .iter()
        .map(|ask| ask.model(reference.as_ref(), setting.context))
        .collect::<Result<_, _>>();
    let model = model.map_err(|flaw| fields.flaw("ask", flaw)).ok()?;
    Some(Box::new(Words { alphabet, asks, reference, model }))
}

/// Keeps only the last set, since the word may be long.
fn accepts(nfa: &Nfa, word: &Word) -> bool {
    let mut closer = Closer::new(nfa);
    let start = closer.start();
    nfa.any_accepting(&word.iter().fold(start, |set, &symbol| closer.step(&set, symbol)))
}

impl Words {
    fn sheet(&self) -> Sheet {
        Sheet { fields: self.asks.iter().map(Ask::field).collect(), triangle: Vec::new() }
    }

    /// The words of a list. Braces around it are not symbols, unless the alphabet has them.
    fn read_list(&self, list: &str) -> Result<Vec<Word>, Finding> {
        let texts = if self.alphabet.find("{").and(self.alphabet.find("}")).is_some() {
            split_outside(list, false, |byte| byte == b',').filter(|it| !it.is_empty()).collect()
        } else {
            split_words(list)
        };
        let mut seen = FxHashSet::default();
        let read = |text| match read_word(text, &self.alphabet) {
            Ok(word) if seen.insert(word.clone()) => Ok(word),
            Ok(_) => Err(Finding::RepeatedWord { word: excerpt(text) }),
            Err(symbol) => {
                Err(Finding::ForeignWord { word: excerpt(text), symbol: excerpt(&symbol) })
            }
        };
        let words = texts.into_iter().map(read).collect::<Result<_, _>>();
        words.or_else(|finding| if is_empty_set(list) { Ok(Vec::new()) } else { Err(finding) })
    }

    fn judge(&self, ask: &Ask, model: &[Word], list: &str) -> Marked {
        let written = |word: &Word| excerpt(&write_word(word, &self.alphabet));
        let words = match self.read_list(list) {
            Ok(words) => words,
            Err(finding) => return Marked { right: 0, all: model.len(), first: Some(finding) },
        };
        let classes = self.reference.as_ref().map(Reference::classes);
        let class =
            |word: &Word| classes.as_ref().and_then(|classes| classes.walk(classes.initial, word));
        let inside = |word: &Word| classes.as_ref().is_some_and(|classes| classes.accepts(word));
        let mut members = FxHashMap::default();
        let fault = |word| match ask {
            Ask::Inside(_) | Ask::All if !inside(word) => {
                Some(Finding::NotInLanguage { word: written(word) })
            }
            Ask::Outside(_) if inside(word) => Some(Finding::InLanguage { word: written(word) }),
            Ask::Separate(_) if words.len() > 1 => Some(Finding::OneWordWanted),
            Ask::Separate(sides) => {
                let [accepted, other] = sides.each_ref().map(|nfa| accepts(nfa, word));
                (accepted == other)
                    .then(|| Finding::DoesNotSeparate { word: written(word), accepted })
            }
            Ask::Distinguishable(_) => members.insert(class(word), word).map(|twin| {
                let [first, second] = [twin, word].map(written);
                Finding::Indistinguishable { first, second }
            }),
            _ => None,
        };
        let mut faults = words.iter().filter_map(fault);
        let first = faults.next();
        let wrong = usize::from(first.is_some()) + faults.count();
        let (found, wanted) = (words.len(), model.len());
        let first = first.or_else(|| match ask {
            _ if found >= wanted && !list.is_empty() => None,
            Ask::All => Some(Finding::WordsMissing),
            _ => Some(Finding::TooFewWords { list: ask.field().key, found, wanted }),
        });
        Marked { right: wanted.min(found - wrong), all: wanted + wrong, first }
    }
}

/// One list, marked. A wrong word counts as one more part, so that listing many earns little.
struct Marked {
    right: usize,
    all: usize,
    first: Option<Finding>,
}

impl Task for Words {
    fn shape(&self) -> Shape {
        Shape::Sheet(self.sheet())
    }

    fn instructions(&self) -> Vec<Instruction> {
        vec![Instruction::Words {
            alphabet: write_alphabet(&self.alphabet),
            one: matches!(self.asks[..], [Ask::Separate(_)]),
        }]
    }

    fn check(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        let lists = self.sheet().read(answer.text)?;
        let judged = self
            .asks
            .iter()
            .zip(&self.model)
            .zip(&lists)
            .map(|((ask, model), list)| self.judge(ask, model, list));
        let marked: Vec<Marked> = judged.collect();
        let total = |part: fn(&Marked) -> usize| marked.iter().map(part).sum();
        let score = Score::parts(total(|list| list.right), total(|list| list.all));
        Ok(
            match marked
                .into_iter()
                .enumerate()
                .find_map(|(field, list)| Some((field, list.first?)))
            {
                Some((field, finding)) => {
                    Report { score, spot: Some(Spot::Field(field)), ..Report::wrong(finding) }
                }
                None => Report::new(Verdict::Correct),
            },
        )
    }

    fn inspect(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        let lists = self.sheet().read(answer.text)?;
        let slip = lists.iter().find_map(|list| self.read_list(list).err());
        Ok(slip.into_iter().fold(Report::new(Verdict::Withheld), Report::saying))
    }

    fn solution(&self) -> Option<String> {
        let list = |words: &Vec<Word>| match &words[..] {
            [] => "∅".to_owned(),
            _ => words
                .iter()
                .map(|word| write_word(word, &self.alphabet))
                .collect::<Vec<_>>()
                .join(", "),
        };
        Some(self.sheet().write(&self.model.iter().map(list).collect::<Vec<_>>()))
    }

    fn blank(&self) -> String {
        self.sheet().write::<&str>(&[])
    }

    fn reference(&self) -> Option<&Reference> {
        self.reference.as_ref()
    }
}
