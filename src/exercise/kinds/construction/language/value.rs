//! What a term stands for. Each tuple and set is stored once, so a value is a number, and equal values
//! are equal numbers.

use crate::automata::{Alphabet, Label, Symbol};
use crate::exercise::kinds::construction::given::{MOST_STATES, Mask, members, state_name};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// The states of the two given automata come first, then `false`, `true`, ε and the symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(u32);

impl Value {
    pub const FALSE: Value = Value(2 * MOST_STATES as u32);
    pub const TRUE: Value = Value(Value::FALSE.0 + 1);
    pub const EPSILON: Value = Value(Value::TRUE.0 + 1);

    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn truth(holds: bool) -> Value {
        if holds { Value::TRUE } else { Value::FALSE }
    }

    pub fn state(side: usize, state: usize) -> Value {
        Value((side * MOST_STATES + state) as u32)
    }

    /// Which automaton's state it is, and which state.
    pub fn as_state(self) -> Option<(usize, usize)> {
        let index = self.0 as usize;
        if index < 2 * MOST_STATES {
            Some((index / MOST_STATES, index % MOST_STATES))
        } else {
            None
        }
    }

    /// What a move in this column reads. Column 0 is that of ε.
    pub fn of_column(column: usize) -> Value {
        Value(Value::EPSILON.0 + column as u32)
    }
}

#[derive(Clone)]
enum Entry {
    State,
    Constant {
        name: String,
        number: Option<i64>,
    },
    Tuple(Range<usize>),
    /// Its members are sorted.
    Set(Range<usize>),
}

#[derive(Clone)]
pub struct Store {
    symbols: usize,
    entries: Vec<Entry>,
    /// The items of all the tuples and sets.
    items: Vec<Value>,
    constants: FxHashMap<String, Value>,
    tuples: FxHashMap<Box<[Value]>, Value>,
    sets: FxHashMap<Box<[Value]>, Value>,
    /// For each automaton, the sets of its states that have been asked for, by their masks.
    sets_of_states: [Vec<Option<Value>>; 2],
}

impl Store {
    pub fn new(alphabet: &Alphabet) -> Store {
        let unnamed = |name: &str| Entry::Constant { name: name.to_owned(), number: None };
        let mut entries = vec![Entry::State; 2 * MOST_STATES];
        entries.extend(["false", "true", "ε"].map(unnamed));
        let mut store = Store {
            symbols: alphabet.len(),
            entries,
            items: Vec::new(),
            constants: FxHashMap::default(),
            tuples: FxHashMap::default(),
            sets: FxHashMap::default(),
            sets_of_states: [vec![None; 1 << MOST_STATES], vec![None; 1 << MOST_STATES]],
        };
        for symbol in alphabet.names() {
            store.constant(symbol);
        }
        store
    }

    pub fn symbols(&self) -> usize {
        self.symbols
    }

    /// How much it holds. No value's index is as high.
    pub fn size(&self) -> usize {
        self.entries.len() + self.items.len()
    }

    fn add(&mut self, entry: Entry) -> Value {
        self.entries.push(entry);
        Value(self.entries.len() as u32 - 1)
    }

    fn add_items(&mut self, items: &[Value]) -> Range<usize> {
        self.items.extend(items);
        self.items.len() - items.len()..self.items.len()
    }

    /// A symbol, or else a tag.
    pub fn constant(&mut self, name: &str) -> Value {
        if let Some(&value) = self.constants.get(name) {
            return value;
        }
        let value = self.add(Entry::Constant { name: name.to_owned(), number: name.parse().ok() });
        self.constants.insert(name.to_owned(), value);
        value
    }

    pub fn tuple(&mut self, items: &[Value]) -> Value {
        if let Some(&value) = self.tuples.get(items) {
            return value;
        }
        let range = self.add_items(items);
        let value = self.add(Entry::Tuple(range));
        self.tuples.insert(items.into(), value);
        value
    }

    /// The members may come in any order, and repeat.
    pub fn set(&mut self, mut members: Vec<Value>) -> Value {
        members.sort_unstable();
        members.dedup();
        if let Some(&value) = self.sets.get(&members[..]) {
            return value;
        }
        let range = self.add_items(&members);
        let value = self.add(Entry::Set(range));
        self.sets.insert(members.into(), value);
        value
    }

    pub fn set_of_states(&mut self, side: usize, mask: Mask) -> Value {
        if let Some(value) = self.sets_of_states[side][usize::from(mask)] {
            return value;
        }
        let value = self.set(members(mask).map(|state| Value::state(side, state)).collect());
        self.sets_of_states[side][usize::from(mask)] = Some(value);
        value
    }

    /// The column of a symbol, or 0 for ε.
    pub fn column(&self, value: Value) -> Option<usize> {
        let column = value.0.wrapping_sub(Value::EPSILON.0) as usize;
        if column <= self.symbols { Some(column) } else { None }
    }

    /// What a move on this value reads, if it is a symbol or ε.
    pub fn label(&self, value: Value) -> Option<Label> {
        Some(self.column(value)?.checked_sub(1).map(Symbol::new))
    }

    pub fn number(&self, value: Value) -> Option<i64> {
        if let Entry::Constant { number, .. } = self.entries[value.index()] { number } else { None }
    }

    /// Where a tuple's items are, for [`Store::item`].
    pub fn tuple_places(&self, value: Value) -> Option<Range<usize>> {
        if let Entry::Tuple(range) = &self.entries[value.index()] {
            Some(range.start..range.end)
        } else {
            None
        }
    }

    /// Where a set's members are, for [`Store::item`].
    pub fn set_places(&self, value: Value) -> Option<Range<usize>> {
        if let Entry::Set(range) = &self.entries[value.index()] {
            Some(range.start..range.end)
        } else {
            None
        }
    }

    pub fn item(&self, place: usize) -> Value {
        self.items[place]
    }

    /// In ascending order.
    pub fn members(&self, value: Value) -> Option<&[Value]> {
        Some(&self.items[self.set_places(value)?])
    }

    /// As the name of a state, where `automata` automata are given. `None` if that would be very long.
    pub fn name(&self, value: Value, automata: usize) -> Option<String> {
        let mut name = String::new();
        self.write(value, automata, &mut name)?;
        Some(name)
    }

    fn write(&self, value: Value, automata: usize, text: &mut String) -> Option<()> {
        const LONGEST: usize = 100;
        let mut write_all = |range: &Range<usize>, opening, closing| {
            for place in range.clone() {
                text.push(if place == range.start { opening } else { ',' });
                if text.len() > LONGEST {
                    return None;
                }
                self.write(self.items[place], automata, text)?;
            }
            text.push(closing);
            Some(())
        };
        match &self.entries[value.index()] {
            Entry::Tuple(range) => write_all(range, '(', ')')?,
            Entry::Set(range) if !range.is_empty() => write_all(range, '{', '}')?,
            Entry::Set(_) => text.push('∅'),
            Entry::Constant { name, .. } => text.extend(name.chars().take(LONGEST)),
            Entry::State => {
                let (side, state) = value.as_state()?;
                text.push_str(&state_name(state, side, automata));
            }
        }
        Some(())
    }
}
