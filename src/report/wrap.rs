//! Breaks prose into lines.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Lines of at most `width` columns, broken at spaces where there are any. Line breaks are kept, and the
/// rest of an indented line starts under its last column.
pub fn wrap(text: &str, width: usize) -> String {
    let width = width.max(1);
    let mut out = String::new();
    for line in text.lines().map(str::trim_end) {
        let last_gap = match line.rfind("  ") {
            Some(gap) if line.starts_with(' ') => line[..gap + 2].width(),
            _ => 0,
        };
        let indent = if last_gap <= width / 2 { last_gap } else { 0 };
        let mut column = 0;
        let break_line = |out: &mut String| {
            out.truncate(out.trim_end_matches(' ').len());
            out.extend(["\n", &" ".repeat(indent)]);
            indent
        };
        for word in line.split_inclusive(' ') {
            let length = word.trim_end().width();
            if column + length > width && indent + length <= width && length > 0 {
                column = break_line(&mut out);
            }
            for c in word.chars() {
                let taken = c.width().unwrap_or(0);
                if column + taken > width && column > indent && c != ' ' {
                    column = break_line(&mut out);
                }
                out.push(c);
                column += taken;
            }
        }
        out.push('\n');
    }
    out
}

#[test]
fn lines_break_at_spaces_inside_long_words_and_under_their_indent() {
    assert_eq!(wrap("one two three\n\nabcdefghij", 7), "one two\nthree\n\nabcdefg\nhij\n");
    assert_eq!(wrap(" k  one two 語語語", 11), " k  one two\n    語語語\n");
}
