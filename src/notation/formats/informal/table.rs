//! Reads the rows below a header into states and moves.

use super::TableCause;
use super::column::{Content, content};
use super::grid::{Cell, Layout, Row};
use super::header::{Column, columns, name_column, symbol_and_target};
use crate::automata::{Alphabet, StateId};
use crate::notation::graph::marks::{marks_alone, split_marks};
use crate::notation::graph::state_names::{StateNames, inside_brackets, listed_names};
use crate::notation::graph::vocabulary::Marks;
use crate::notation::graph::{Graph, GraphCause};
use crate::notation::quoting::unquote;
use crate::notation::word::cut;
use crate::notation::{Cause, Problem, nearest};
use rustc_hash::FxHashSet;

pub struct Table<'a> {
    pub graph: Graph<'a>,
    pub names: StateNames,
    /// Of each row.
    pub states: Vec<StateId>,
    /// Without any, the table only describes the states.
    pub has_moves: bool,
    /// The names as symbols, to cut `q0q1` into them.
    pieces: Alphabet,
    /// Those that head a column, with `""` for ε.
    symbols: FxHashSet<String>,
}

impl<'a> Table<'a> {
    pub fn read(
        header: &Row<'a>,
        rows: &[Row<'a>],
        layout: Layout,
        graph: Graph<'a>,
    ) -> Result<Self, Problem> {
        let columns = columns(header, rows, layout, &graph)?;
        let (before, rest) = columns.split_at(name_column(&columns));
        let (names, after) = rest.split_first().ok_or(Cause::NoRows)?;
        let mut table = Table {
            graph,
            names: StateNames::default(),
            states: Vec::new(),
            has_moves: false,
            pieces: Alphabet::default(),
            symbols: FxHashSet::default(),
        };
        let used = symbol_and_target(after, table.graph.known());
        match used {
            Some([symbol, target]) => {
                table.add_listed_moves(names, &after[symbol], &after[target])?
            }
            None => table.add_rows(names, rows)?,
        }
        before.iter().for_each(|column| table.take_remarks(column));
        for (index, column) in after.iter().enumerate() {
            if used.is_none_or(|used| !used.contains(&index)) {
                table.read_column(column)?;
            }
        }
        table.check_one_initial(names)?;
        Ok(table)
    }

    /// The state that a name with its marks stands for, which may be a new one.
    fn state(&mut self, written: &str) -> Result<StateId, Problem> {
        let (marks, name) = split_marks(written);
        let name = unquote(name);
        let state = match self.names.find_exactly(&name) {
            Some(state) => state,
            None => {
                let state = self.graph.add_state(&name)?;
                self.names.add(&name, state);
                self.pieces.add(&name.replace('_', ""));
                state
            }
        };
        self.graph.mark(state, marks);
        Ok(state)
    }

    fn add_rows(&mut self, names: &Column, rows: &[Row]) -> Result<(), Problem> {
        for (cell, row) in names.cells.iter().zip(rows) {
            let name = split_marks(&cell.text).1.to_owned();
            if name.is_empty() {
                return Err(self.graph.problem(row.line, Cause::NoName));
            } else if name == "-" {
                return Err(self.graph.problem(cell.place, Cause::BadName { name }));
            }
            let state = self.state(&cell.text)?;
            if state.index() < self.states.len() {
                return Err(self.graph.problem(cell.place, Cause::RepeatedState { name }));
            }
            self.states.push(state);
        }
        Ok(())
    }

    /// The states in a cell of a table with one move in each row, where any name may be a new one.
    fn listed_states(&mut self, cell: &Cell, has_set_names: bool) -> Result<Vec<StateId>, Problem> {
        let (marks, name) = split_marks(&cell.text);
        let is_list = name.contains([',', '/']) || name.starts_with('{') || name.contains(" o");
        match self.names.resolve(&cell.text) {
            _ if has_set_names && inside_brackets(name).is_some() => {
                Ok(vec![self.state(&cell.text)?])
            }
            Ok(states) if !marks.any() => Ok(states),
            _ if name.starts_with('(') || name.contains('/') => Err(self.not_finite(cell)),
            _ if is_list => listed_names(name).into_iter().map(|name| self.state(name)).collect(),
            _ => Ok(vec![self.state(&cell.text)?]),
        }
    }

    fn add_listed_moves(
        &mut self,
        names: &Column,
        symbols: &Column<'a, '_>,
        targets: &Column,
    ) -> Result<(), Problem> {
        self.has_moves = true;
        let has_set_names =
            names.cells.iter().any(|cell| inside_brackets(split_marks(&cell.text).1).is_some());
        let mut sources: Vec<Vec<StateId>> = Vec::new();
        for cell in &names.cells {
            let own = match split_marks(&cell.text).1 {
                // A blank cell repeats the one above.
                "" => sources.last().cloned().unwrap_or_default(),
                name if !name.contains([' ', ',']) => vec![self.state(&cell.text)?],
                _ => self.listed_states(cell, has_set_names)?,
            };
            self.states
                .push(*own.first().ok_or_else(|| self.graph.problem(cell.place, Cause::NoName))?);
            self.graph.context.limit.check_cells(own.len() * self.states.len())?;
            sources.push(own);
        }
        for ((sources, symbol), target) in sources.iter().zip(&symbols.cells).zip(&targets.cells) {
            let label = self.graph.label(&symbol.text, symbol.place)?;
            for to in self.listed_states(target, has_set_names)? {
                sources.iter().try_for_each(|&from| self.graph.add_arrow(from, label, to))?;
            }
        }
        Ok(())
    }

    fn take_remarks(&mut self, column: &Column) {
        for (cell, &state) in column.cells.iter().zip(&self.states) {
            self.graph.mark(
                state,
                marks_alone(&cell.text).unwrap_or_else(|| Marks::of_remark(&cell.text)),
            );
        }
    }

    fn read_column(&mut self, column: &Column<'a, '_>) -> Result<(), Problem> {
        let heading = &column.heading;
        match content(column, &self.names, &self.states, self.graph.known()) {
            Content::Moves(label) => self.add_moves(label, column)?,
            Content::Marks(marks) => {
                self.states
                    .iter()
                    .zip(marks)
                    .for_each(|(&state, marks)| self.graph.mark(state, marks));
            }
            Content::Notes => self.take_remarks(column),
            Content::LikelyNotes => {
                self.graph.warn(
                    heading.place,
                    TableCause::ColumnSkipped { heading: heading.text.clone() },
                );
                self.take_remarks(column);
            }
            Content::Closures => {}
            Content::NoSymbol => {
                return Err(self.graph.problem(column.cells[0].place, Cause::EmptyColumn));
            }
            Content::OtherMachine => return Err(self.not_finite(heading)),
        }
        Ok(())
    }

    fn add_moves(&mut self, label: &str, column: &Column<'a, '_>) -> Result<(), Problem> {
        let place = column.heading.place;
        self.has_moves = true;
        let label = self.graph.label(label, place)?;
        self.graph.keep_order_of(label);
        for symbol in self.graph.symbols_of(label) {
            if let Some(symbol) = self.symbols.replace(symbol) {
                let symbol = if symbol.is_empty() { "ε".to_owned() } else { symbol };
                return Err(self.graph.problem(place, Cause::RepeatedSymbol { symbol }));
            }
        }
        for (cell, from) in column.cells.iter().zip(self.states.clone()) {
            self.targets(cell)?
                .into_iter()
                .try_for_each(|to| self.graph.add_arrow(from, label, to))?;
        }
        Ok(())
    }

    fn not_finite(&self, cell: &Cell) -> Problem {
        self.graph.problem(cell.place, GraphCause::NotFinite { text: cell.text.clone() })
    }

    fn targets(&mut self, cell: &Cell) -> Result<Vec<StateId>, Problem> {
        let text = cell.text.as_str();
        // As in `q1/0` and `(q1, X, R)`.
        let may_have_output = text.contains('/') || (text.contains('(') && text.contains(','));
        let first = || self.names.find(listed_names(text.trim_matches(['{', '}'])).first()?);
        let guessed = match self.names.resolve(text) {
            Ok(states) if states.len() < 2 || !may_have_output => return Ok(states),
            Ok(states) => states,
            Err(_) if may_have_output && first().is_some() => return Err(self.not_finite(cell)),
            Err(name) => self.joined(text).ok_or_else(|| self.unknown(name, cell))?,
        };
        self.graph.warn(cell.place, TableCause::CellIsSet { cell: text.to_owned() });
        Ok(guessed)
    }

    /// `q0q1`, if it can be cut into different names in just one way.
    fn joined(&self, text: &str) -> Option<Vec<StateId>> {
        let [name] = listed_names(text)[..] else { return None };
        let pieces = cut(&name.replace('_', ""), &self.pieces)?;
        let states: Vec<StateId> =
            pieces.iter().map(|piece| self.names.find(piece)).collect::<Option<_>>()?;
        let are_different = states.iter().collect::<FxHashSet<_>>().len() == states.len();
        (states.len() > 1 && are_different).then_some(states)
    }

    fn unknown(&self, name: &str, cell: &Cell) -> Problem {
        let nearest = nearest(name, self.states.iter().map(|&state| self.graph.name(state)));
        self.graph.problem(cell.place, Cause::UnknownState { name: name.to_owned(), nearest })
    }

    fn check_one_initial(&self, names: &Column) -> Result<(), Problem> {
        let rows = names.cells.iter().zip(self.states.iter().copied());
        let mut initials = rows.filter(|&(_, state)| self.graph.marks(state).initial);
        let Some((_, first)) = initials.next() else { return Ok(()) };
        let Some((cell, second)) = initials.find(|&(_, state)| state != first) else {
            return Ok(());
        };
        let [first, second] = [first, second].map(|state| self.graph.name(state).to_owned());
        Err(self.graph.problem(cell.place, Cause::TwoInitials { first, second }))
    }
}
