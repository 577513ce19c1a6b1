//! Draws on a console that has no escape sequences: Windows' legacy console, and Wine's. The sequences
//! are played on a terminal in memory, whose changed rows are copied out with the console's own calls.

use crossterm::Command;
use crossterm::cursor::{Hide, MoveTo};
use crossterm_winapi::{Console, ConsoleMode, ScreenBuffer};
use std::io;
use std::num::NonZeroU16;

/// Each cell's text and attributes.
type Row = Vec<(String, u16)>;

pub struct LegacyConsole {
    terminal: vt100::Parser,
    shell_buffer: ScreenBuffer,
    /// It stands for the alternate screen.
    own_buffer: Option<ScreenBuffer>,
    shown: Vec<Row>,
}

/// The foreground's four bits, and above them the background's.
fn attributes(cell: &vt100::Cell) -> u16 {
    const BRIGHT: u16 = 8;
    const GREY: u16 = 7;
    /// In the order of the ANSI colours, whose red and blue bits are the other way round.
    const COLOURS: [u16; 8] = [0, 4, 2, 6, 1, 5, 3, 7];
    let colour = match cell.fgcolor() {
        vt100::Color::Idx(index) => COLOURS[usize::from(index % 8)],
        _ if cell.dim() => BRIGHT,
        _ => GREY,
    };
    match (cell.inverse(), cell.bold() || cell.underline()) {
        (true, _) => colour << 4,
        (_, true) => colour | BRIGHT,
        _ => colour,
    }
}

fn row(screen: &vt100::Screen, y: u16) -> Row {
    let cells = (0..).map_while(|x| screen.cell(y, x)).filter(|cell| !cell.is_wide_continuation());
    let text = |cell: &vt100::Cell| if cell.has_contents() { cell.contents() } else { " " }.into();
    cells.map(|cell| (text(cell), attributes(cell))).collect()
}

fn draw_row(console: &Console, y: u16, row: &Row) -> io::Result<()> {
    MoveTo(0, y).execute_winapi()?;
    for run in row.chunk_by(|left, right| left.1 == right.1) {
        let text: String = run.iter().map(|(text, _)| text.as_str()).collect();
        console.set_text_attribute(run[0].1)?;
        console.write_char_buffer(text.as_bytes())?;
    }
    Ok(())
}

fn show_new_buffer() -> io::Result<ScreenBuffer> {
    let buffer = ScreenBuffer::create()?;
    // With no wrapping, writing the last cell does not scroll.
    ConsoleMode::from(buffer.handle().clone()).set_mode(0)?;
    buffer.show()?;
    Hide.execute_winapi().map(|()| buffer)
}

fn rows_and_columns() -> io::Result<(NonZeroU16, NonZeroU16)> {
    let (columns, rows) = crossterm::terminal::size()?;
    let at_least_one = |count| NonZeroU16::new(count).unwrap_or(NonZeroU16::MIN);
    Ok((at_least_one(rows), at_least_one(columns)))
}

impl LegacyConsole {
    pub fn new() -> io::Result<LegacyConsole> {
        let (rows, columns) = rows_and_columns()?;
        Ok(LegacyConsole {
            terminal: vt100::Parser::new(rows, columns, 0),
            shell_buffer: ScreenBuffer::current()?,
            own_buffer: None,
            shown: Vec::new(),
        })
    }

    pub fn write(&mut self, text: &str) -> io::Result<()> {
        let (rows, columns) = rows_and_columns()?;
        if (rows, columns) != self.terminal.screen().size() {
            self.terminal.screen_mut().set_size(rows, columns);
            self.shown.clear();
        }
        self.terminal.process(text.as_bytes());
        if !self.terminal.screen().alternate_screen() {
            self.shell_buffer.show()?;
            (self.own_buffer, self.shown) = (None, Vec::new());
            return Ok(());
        }
        let buffer = match &self.own_buffer {
            Some(buffer) => buffer,
            None => self.own_buffer.insert(show_new_buffer()?),
        };
        let console = Console::from(buffer.handle().clone());
        let before = std::mem::take(&mut self.shown);
        for y in 0..rows.get() {
            let row = row(self.terminal.screen(), y);
            // This fails if the window has just shrunk, and the next frame then draws the row again.
            let is_shown =
                before.get(usize::from(y)) == Some(&row) || draw_row(&console, y, &row).is_ok();
            self.shown.push(if is_shown { row } else { Row::new() });
        }
        Ok(())
    }
}
