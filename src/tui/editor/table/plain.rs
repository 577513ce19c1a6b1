//! The table's commands in `--plain`. They name their row, since there is no cursor.

use super::grid::Grid;
use crate::automata::{Label, StateId};
use crate::notation::decode::tidy;
use crate::notation::quoting::{is_epsilon, unquote};
use crate::tui::arguments::split_first_word;
use crate::tui::editor::EditError;

/// Also moves the cursor there.
fn find_row(grid: &mut Grid, name: &str) -> Result<StateId, EditError> {
    let name = grid.spelled(&tidy(name));
    let row = grid.draft.find(&name).or_else(|| grid.draft.find(&format!("{{{name}}}")));
    let row = row.ok_or(EditError::UnknownRow { name })?;
    grid.go_to(row.index(), 0);
    Ok(row)
}

fn find_column(grid: &Grid, symbol: &str) -> Result<Label, EditError> {
    let label: Label = grid.draft.automaton().alphabet.find(&unquote(&tidy(symbol)));
    if (label.is_some() || is_epsilon(symbol)) && grid.labels().contains(&label) {
        Ok(label)
    } else {
        Err(EditError::UnknownColumn { symbol: symbol.to_owned() })
    }
}

fn set_cell(grid: &mut Grid, row: StateId, arguments: &str) -> Result<(), EditError> {
    let (symbol, targets) = split_first_word(arguments);
    let label = find_column(grid, symbol)?;
    grid.set_cells(row, &[label], targets)
}

/// `None` if the verb is not one of these.
pub fn run(grid: &mut Grid, verb: &str, arguments: &str) -> Option<Result<(), EditError>> {
    let (name, rest) = split_first_word(arguments);
    Some(match verb {
        "add" => grid.draft.add(&grid.spelled(arguments)).map(drop),
        "accepting" => find_row(grid, name).map(|row| grid.draft.toggle_accepting(row)),
        "initial" => find_row(grid, name).map(|row| grid.draft.set_initial(row)),
        "rename" => {
            find_row(grid, name).and_then(|row| grid.draft.rename(row, &grid.spelled(rest)))
        }
        "delete" => find_row(grid, name).and_then(|_| grid.delete_row()),
        "set" => find_row(grid, name).and_then(|row| set_cell(grid, row, rest)),
        "means" => find_row(grid, name).map(|row| grid.set_meaning(row, rest)),
        _ => return None,
    })
}
