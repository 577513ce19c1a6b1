//! The pictures in `assets/` are screens of the real program. `UPDATE_PICTURES=1` redraws them.
#![cfg(unix)]
#![allow(clippy::unwrap_used)]

#[path = "tutor/terminal.rs"]
mod terminal;

use std::path::Path;
use terminal::{RIGHT, Terminal, bracketed, command};

const CELL: (usize, usize) = (9, 18);
const BACKGROUND: &str = "#1b1e24";

fn colour(cell: &vt100::Cell) -> &'static str {
    match cell.fgcolor() {
        vt100::Color::Idx(1) => "#f07178",
        vt100::Color::Idx(2) => "#8fd67c",
        vt100::Color::Idx(5) => "#d79bf0",
        vt100::Color::Idx(6) => "#6fd0dc",
        _ if cell.dim() => "#7d8590",
        _ => "#e1e4e8",
    }
}

/// Each character is placed on its own, so that the columns are straight in any monospaced font.
fn svg(screen: &vt100::Screen) -> String {
    let (rows, columns) = screen.size();
    let (rows, columns) = (u16::from(rows), u16::from(columns));
    let (width, height) = (usize::from(columns + 2) * CELL.0, usize::from(rows + 1) * CELL.1);
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" \
         font-family=\"'DejaVu Sans Mono',Menlo,Consolas,monospace\" font-size=\"15\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"6\" fill=\"{BACKGROUND}\"/>\n"
    );
    for row in 0..rows {
        let cells: Vec<(usize, &vt100::Cell)> = (0..columns)
            .map(|column| (usize::from(column), screen.cell(row, column).unwrap()))
            // A blank has whatever style was cheapest to send.
            .filter(|(_, cell)| cell.inverse() || !cell.contents().trim().is_empty())
            .collect();
        let look = |cell: &vt100::Cell| (colour(cell), cell.bold(), cell.inverse());
        let top = usize::from(row) * CELL.1 + CELL.1 / 2;
        for run in
            cells.chunk_by(|a, b| look(a.1) == look(b.1) && (!a.1.inverse() || a.0 + 1 == b.0))
        {
            let (mut fill, bold, inverse) = look(run[0].1);
            if inverse {
                let (x, width) = ((run[0].0 + 1) * CELL.0, run.len() * CELL.0);
                out += &format!(
                    "<rect x=\"{x}\" y=\"{top}\" width=\"{width}\" height=\"{}\" fill=\"{fill}\"/>",
                    CELL.1
                );
                fill = BACKGROUND;
            }
            let inked = run.iter().filter(|(_, cell)| !cell.contents().trim().is_empty());
            let placed = |(column, cell): &(usize, &vt100::Cell)| {
                format!(
                    "<tspan x=\"{}\">{}</tspan>",
                    (column + 1) * CELL.0,
                    cell.contents().replace('&', "&amp;").replace('<', "&lt;")
                )
            };
            let (text, weight) =
                (inked.map(placed).collect::<String>(), if bold { "bold" } else { "normal" });
            if !text.is_empty() {
                out += &format!(
                    "<text y=\"{}\" fill=\"{fill}\" font-weight=\"{weight}\">{text}</text>\n",
                    top + 14
                );
            }
        }
    }
    out + "</svg>\n"
}

/// Types each text, and waits for the one beside it. The last to be waited for is on the last line drawn.
fn picture(name: &str, exercise: &str, (columns, rows): (u16, u16), script: &[(&str, &str)]) {
    let folder = tempfile::tempdir().unwrap();
    let mut ateq = command(env!("CARGO_BIN_EXE_ateq"), folder.path());
    ateq.args(["open", exercise]);
    let mut terminal = Terminal::sized(ateq, columns, rows);
    terminal.wait_for("quit");
    for (keys, shown) in script {
        terminal.send(keys).wait_for(shown);
    }
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("assets").join(name);
    if std::env::var_os("UPDATE_PICTURES").is_some() {
        std::fs::write(&path, svg(terminal.screen())).unwrap();
    }
    let kept = std::fs::read_to_string(path).unwrap();
    terminal.wait_until("the picture; UPDATE_PICTURES=1 redraws it", |terminal| {
        svg(terminal.screen()) == kept
    });
}

/// The product of two counters, with one move wrong.
const PRODUCT: &str = "      a  b
   -> 00 10 01
      10 20 11
    * 20 20 21
      01 11 02
      11 21 12
    * 21 21 22
      02 12 -
      12 22 -
    * 22 22 22
";

#[test]
fn the_picture_of_a_wrong_answer_is_current() {
    let (table, steps) = (bracketed(PRODUCT), format!("\t{}", RIGHT.repeat(3)));
    let script =
        [(&table[..], "replaced"), ("\x12", "Tab steps"), (&steps, "aab) = 21"), ("", "›21‹")];
    picture("tutor.svg", "chapter/17", (120, 44), &script);
}

#[test]
fn the_picture_of_a_worked_algorithm_is_current() {
    let right = RIGHT.repeat(7);
    let script = [
        (":subsets\r", "Go on?"),
        ("y", "Esc close"),
        (&right[..], "Step 8 of"),
        ("", "row already."),
    ];
    picture("steps.svg", "chapter/11a", (100, 32), &script);
}
