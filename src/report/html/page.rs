//! One HTML page that needs no other file. Markup comes only from literals, and all else is escaped.

use crate::automata::Automaton;
use crate::diagram::svg;
use crate::exercise::{Picks, Text};
use crate::i18n::Lang;
use crate::notation::math::{Piece, read_prose};
use crate::notation::table::write_cell;
use crate::report::Charset;

const STYLE: &str = include_str!("../../../assets/page.css");
/// Past either of these a drawing helps nobody.
const MOST_DRAWN_STATES: usize = 16;
const MOST_DRAWN_MOVES: usize = 400;
const MOST_LISTED_BYTES: usize = 4000;

pub struct Page {
    pub lang: Lang,
    html: String,
}

impl Page {
    pub fn new(lang: Lang, title: &str) -> Page {
        let html = format!("<!DOCTYPE html>\n<html lang=\"{}\">\n", lang.code());
        let mut page = Page { lang, html };
        page.html.push_str(concat!(
            "<meta charset=\"utf-8\">\n",
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
            "<meta http-equiv=\"Content-Security-Policy\" ",
            "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n",
        ));
        page.put("title", title);
        page.html.extend(["<style>\n", STYLE, "</style>\n<body>\n"]);
        page.put("h1", title);
        page
    }

    pub fn finish(self) -> String {
        self.html + "</body>\n</html>\n"
    }

    pub fn text(&mut self, text: &str) {
        for c in Charset::Unicode.safe(text).chars() {
            match c {
                '&' => self.html.push_str("&amp;"),
                '<' => self.html.push_str("&lt;"),
                '>' => self.html.push_str("&gt;"),
                '"' => self.html.push_str("&quot;"),
                c => self.html.push(c),
            }
        }
    }

    /// `element` is a tag, perhaps with a class: `p` or `p.prompt`.
    pub fn within(&mut self, element: &'static str, fill: impl FnOnce(&mut Page)) {
        let (tag, class) = element.split_once('.').unwrap_or((element, ""));
        match class {
            "" => self.html.extend(["<", tag, ">"]),
            _ => self.html.extend(["<", tag, " class=\"", class, "\">"]),
        }
        fill(self);
        self.html.extend(["</", tag, ">\n"]);
    }

    pub fn put(&mut self, element: &'static str, text: &str) {
        self.within(element, |page| page.text(text));
    }

    /// An author's text, with its formulas set.
    pub fn prose(&mut self, text: &Text) {
        match &text.with_formulas {
            Some(written) => self.pieces(&read_prose(&self.lang.say(written), &mut Vec::new())),
            None => self.text(&self.lang.say(text)),
        }
    }

    fn pieces(&mut self, pieces: &[Piece]) {
        for piece in pieces {
            let (open, inside, close) = match piece {
                Piece::Upright(text) => {
                    self.text(text);
                    continue;
                }
                Piece::Letter(letter) => {
                    ("<var>", &vec![Piece::Upright(letter.to_string())], "</var>")
                }
                Piece::Raised(inside) => ("<sup>", inside, "</sup>"),
                Piece::Lowered(inside) => ("<sub>", inside, "</sub>"),
                Piece::Overlined(inside) => ("<span class=\"overlined\">", inside, "</span>"),
            };
            self.html.push_str(open);
            self.pieces(inside);
            self.html.push_str(close);
        }
    }

    /// A bar that fills a share of its place, from 0 to 1.
    pub fn bar(&mut self, class: &'static str, share: f64) {
        let width = 100.0 * share;
        self.html += &format!("<span class=\"bar {class}\" style=\"width:{width:.2}%\"></span>");
    }

    /// An answer or a given as it is written, cut short if it is very long.
    pub fn listing(&mut self, text: &str) {
        let shown = &text[..text.floor_char_boundary(MOST_LISTED_BYTES)];
        let rest = if shown.len() < text.len() { "…" } else { "" };
        self.put("pre", &format!("{}{rest}", shown.trim_matches('\n')));
    }

    /// Tells whether it was small enough to draw.
    pub fn diagram(&mut self, automaton: &Automaton) -> bool {
        let nfa = &automaton.nfa;
        let fits = nfa.state_count() <= MOST_DRAWN_STATES && nfa.move_count() <= MOST_DRAWN_MOVES;
        if fits {
            self.within("div.diagram", |page| page.html += &svg(automaton));
        }
        fits
    }

    pub fn picks(&mut self, picks: &Picks, order: impl Iterator<Item = usize>) {
        self.within("table.picks", |page| {
            for item in order.map(|index| &picks.items[index]) {
                page.within("tr", |page| {
                    page.put("th", &format!("{})", item.mark));
                    page.within("td", |page| page.prose(&item.text));
                });
            }
        });
    }

    pub fn table(&mut self, automaton: &Automaton) {
        let nfa = &automaton.nfa;
        let labels = nfa.columns();
        self.within("table.delta", |page| {
            page.within("tr", |page| {
                page.put("th", "δ");
                labels.clone().for_each(|label| page.put("th", automaton.label(label)));
            });
            for state in nfa.states() {
                let arrow = if state == nfa.initial { "→ " } else { "" };
                let star = if nfa.is_accepting(state) { "* " } else { "" };
                page.within("tr", |page| {
                    page.put("th", &format!("{arrow}{star}{}", automaton.name(state)));
                    for label in labels.clone() {
                        page.put("td", &write_cell(&automaton.names, nfa.targets(state, label)));
                    }
                });
            }
        });
    }
}
