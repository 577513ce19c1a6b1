//! A pack as a page to print, with room for the answers or with the model answers.

use super::page::Page;
use crate::automata::{Alphabet, Automaton, Limit};
use crate::exercise::{Exercise, Object, Pack, Shape, split_objects, split_tables};
use crate::i18n::{Lang, t};
use crate::notation::{Context, Document, Form};
use crate::report;
use crate::report::given_text;
use crate::steps::sheet::Sheet;

impl Page {
    fn automaton(&mut self, automaton: &Automaton) {
        self.within("div.pair", |page| {
            page.table(automaton);
            page.diagram(automaton);
        });
    }

    /// An answer in its text form, with each finished table drawn.
    fn answer(&mut self, exercise: &Exercise, text: &str) {
        let rules = match exercise.shape() {
            Shape::Tables { rules, .. } => rules,
            Shape::Picks(picks) => return self.picks(&picks, picks.read_each(text).flatten()),
            Shape::Sheet(sheet) => return self.sheet(&sheet, text),
            Shape::Prose => return self.put("p.written", text.trim()),
            Shape::Text(_) | Shape::Lines(_) => return self.listing(text),
            Shape::Objects(objects) => return self.objects(exercise, &objects, text),
        };
        let (limit, none) = (Limit::default(), Alphabet::default());
        let alphabet = if rules.own_alphabet { &none } else { &exercise.alphabet };
        let context = Context { alphabet, ..exercise.context(&limit) };
        split_tables(text).iter().for_each(|table| self.table_if_finished(table, context));
    }

    fn table_if_finished(&mut self, text: &str, context: Context) {
        let document = Document::read(text, Some(Form::Table.format()), context, &mut Vec::new());
        match document.and_then(|document| document.automaton(context.alphabet, context.limit)) {
            Ok(automaton) => self.automaton(&automaton),
            Err(_) => self.listing(text),
        }
    }

    /// Each under its name.
    fn objects(&mut self, exercise: &Exercise, objects: &[Object], text: &str) {
        let Ok(texts) = split_objects(text, objects, &exercise.alphabet) else {
            return self.listing(text);
        };
        for (object, text) in objects.iter().zip(texts) {
            self.within("div.given", |page| {
                page.put("b", &object.name);
                match (object.form.language_form(), text.trim_matches('\n')) {
                    (_, "") => {}
                    (Some(Form::Table), text) => {
                        page.table_if_finished(text, exercise.context(&Limit::default()))
                    }
                    (_, text) => page.listing(text),
                }
            });
        }
    }

    /// A line for each field, after the triangle if there is one.
    fn sheet(&mut self, sheet: &Sheet, answer: &str) {
        let mut fields = sheet.fields.iter().zip(sheet.read(answer).unwrap_or_default());
        if let Some((_, columns)) = sheet.triangle.split_last() {
            self.within("table.triangle", |page| {
                for (row, name) in sheet.triangle.iter().enumerate().skip(1) {
                    page.within("tr", |page| {
                        page.put("th", name);
                        fields.by_ref().take(row).for_each(|(_, value)| page.put("td", &value));
                    });
                }
                page.within("tr", |page| {
                    page.put("th", "");
                    columns.iter().for_each(|name| page.put("th", name));
                });
            });
        }
        self.within("table.fields", |page| {
            for (field, value) in fields {
                let value = match value.as_str() {
                    "yes" | "no" => t!(page.lang, "page-yes-or-no", answer = value),
                    _ => value,
                };
                page.within("tr", |page| {
                    page.put("th", &page.lang.say(&field.label));
                    page.put("td", &value);
                });
            }
        });
    }

    fn task(&mut self, exercise: &Exercise) {
        let lang = self.lang;
        self.within("h2", |page| {
            page.put("span.id", &exercise.id);
            page.within("span", |page| page.prose(&exercise.title));
            page.put(
                "span.aside",
                &t!(lang, "page-points", points = exercise.points, one = exercise.points == 1.0),
            );
        });
        self.within("p.prompt", |page| page.prose(&exercise.prompt));
        self.put("p.note", &report::instructions(lang, exercise));
        for given in &exercise.givens {
            self.within("div.given", |page| {
                page.put("b", &given.name);
                match given.document.form() {
                    Form::Expression | Form::Grammar => {
                        page.listing(&given_text(given, exercise.plus));
                        if given.shows_states {
                            page.diagram(&given.automaton);
                        }
                    }
                    _ => page.automaton(&given.automaton),
                }
            });
        }
        if let Shape::Picks(picks) = exercise.shape() {
            self.picks(&picks, 0..picks.items.len());
        }
    }

    fn room(&mut self, exercise: &Exercise) {
        let starter = exercise.starter();
        let room = match exercise.shape() {
            Shape::Sheet(sheet) => return self.sheet(&sheet, &starter),
            Shape::Objects(objects) if objects.iter().all(|it| it.form.is_one_line()) => {
                "div.room short"
            }
            Shape::Tables { .. } | Shape::Objects(_) | Shape::Prose => "div.room",
            Shape::Text(Form::Grammar) | Shape::Lines(_) => "div.room medium",
            Shape::Text(_) | Shape::Picks(_) => "div.room short",
        };
        // The blank table of an algorithm is for the editor.
        let is_shown = exercise.algorithm().is_none() && !starter.trim().is_empty();
        if is_shown {
            self.put("p.note", &t!(self.lang, "page-starter"));
            self.answer(exercise, &starter);
        }
        self.put(room, "");
    }

    /// How to write in each little language that the pack uses, once each, with the ids of its exercises.
    fn references(&mut self, pack: &Pack) {
        let mut references: Vec<(String, Vec<&str>)> = Vec::new();
        for exercise in &pack.exercises {
            let Shape::Lines(guide) = exercise.shape() else { continue };
            let text = self.lang.say(&guide.reference);
            match references.iter_mut().find(|(known, _)| *known == text) {
                Some((_, ids)) => ids.push(&exercise.id),
                None => references.push((text, vec![&exercise.id])),
            }
        }
        for (text, ids) in references {
            self.within("section.reference", |page| {
                page.put("h2", &t!(page.lang, "title-reference"));
                page.put("p.note", &ids.join(", "));
                page.listing(&text);
            });
        }
    }

    fn solution(&mut self, exercise: &Exercise, solution: &str) {
        self.put("h3", &t!(self.lang, "page-solution"));
        self.answer(exercise, solution);
        let limit = Limit::default();
        let Ok(report) = exercise.check(solution, &limit) else { return };
        let mut paragraphs = exercise.proof(solution, &report, &limit);
        if paragraphs.is_empty() && exercise.kind.explains_solution {
            paragraphs = report.remarks;
        }
        paragraphs.iter().for_each(|paragraph| self.put("p", &self.lang.say(paragraph)));
    }
}

pub fn worksheet(lang: Lang, pack: &Pack, solutions: bool) -> String {
    let mut page = Page::new(lang, &lang.say(&pack.title));
    if let Some(student) = &pack.student {
        page.put("p", &format!("{} {student}", t!(lang, "page-name")));
    }
    if solutions {
        page.put("p.note", &t!(lang, "page-with-solutions"));
    } else if pack.student.is_none() {
        page.put("p.signature", &t!(lang, "page-name"));
    }
    for exercise in &pack.exercises {
        page.within("section.exercise", |page| {
            page.task(exercise);
            match solutions.then(|| exercise.solution()).flatten() {
                Some(text) => page.within("div.solution", |page| page.solution(exercise, &text)),
                None => page.room(exercise),
            }
            if exercise.justify && !solutions {
                page.put("p.note", &t!(lang, "justification-title"));
                page.put("div.room medium", "");
            }
        });
    }
    if !solutions {
        page.references(pack);
    }
    page.finish()
}
