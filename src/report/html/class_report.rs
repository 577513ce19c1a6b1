//! The page on a graded class: the spread of scores, and the mistakes to go over in a lecture.

use super::page::Page;
use crate::automata::Limit;
use crate::classroom::{ExerciseResults, Grades, MistakeGroup};
use crate::exercise::{Exercise, Message, Shape};
use crate::i18n::{Lang, t};
use crate::notation::Document;
use crate::notation::expression::write_expression;
use crate::notation::grammar::write_grammar;
use crate::report::grades::{class_summary, flag_lines, instructor_lines, own_words, what_to_mark};
use rayon::prelude::*;

/// Rarer mistakes than these start folded.
const OPEN_GROUPS: usize = 5;

impl Page {
    /// Every list of names is folded, so that the page can be projected.
    fn folded_list(&mut self, heading: &str, lines: &[String]) {
        if !lines.is_empty() {
            self.within("details.review", |page| {
                page.put("summary", heading);
                page.within("ul", |page| lines.iter().for_each(|line| page.put("li", line)));
            });
        }
    }

    fn histogram(&mut self, grades: &Grades) {
        let (lang, counts) = (self.lang, grades.histogram());
        let highest = counts.into_iter().fold(1, usize::max);
        self.put("h2", &t!(lang, "page-spread"));
        self.within("table.chart", |page| {
            for (tenth, count) in counts.into_iter().enumerate().rev() {
                let (from, to) = (10 * tenth, if tenth == 9 { 100 } else { 10 * tenth + 9 });
                page.within("tr", |page| {
                    page.put("th", &format!("{from}–{to}%"));
                    page.put("td.number", &count.to_string());
                    page.within("td.bars", |page| page.bar("count", count as f64 / highest as f64));
                });
            }
        });
    }

    fn overview(&mut self, grades: &Grades, results_by_exercise: &[ExerciseResults]) {
        let lang = self.lang;
        let has_written = results_by_exercise.iter().any(|results| results.written > 0);
        self.put("h2", &t!(lang, "page-exercises"));
        self.within("table.chart", |page| {
            page.within("tr", |page| {
                page.put("th", "");
                page.put("th.number correct", &t!(lang, "page-correct"));
                page.put("th.number wrong", &t!(lang, "page-wrong"));
                if has_written {
                    page.put("th.number written", &t!(lang, "written-column"));
                }
                page.put("th.number unreadable", &t!(lang, "page-unreadable"));
                page.put("th.number missing", &t!(lang, "page-missing"));
                page.put("th.number", &t!(lang, "page-mean"));
            });
            for (exercise, results) in grades.pack.exercises.iter().zip(results_by_exercise) {
                let mut counts = vec![
                    ("correct", results.correct),
                    ("wrong", results.wrong),
                    ("unreadable", results.unreadable),
                    ("missing", results.missing),
                ];
                if has_written {
                    counts.insert(2, ("written", results.written));
                }
                page.within("tr", |page| {
                    page.put("th", &exercise.id);
                    counts.iter().for_each(|(_, count)| page.put("td.number", &count.to_string()));
                    page.put("td.number", &format!("{:.0}%", 100.0 * results.mean_score));
                    page.within("td.bars", |page| {
                        for (class, count) in counts {
                            page.bar(class, count as f64 / grades.students.len() as f64);
                        }
                    });
                });
            }
        });
    }

    /// The answer as its student wrote it where that fits, and else its language.
    fn example(&mut self, exercise: &Exercise, group: &MistakeGroup) {
        if let Shape::Picks(picks) = exercise.shape() {
            return self.picks(&picks, picks.read_each(group.text).flatten());
        }
        let Some((document, minimal)) = &group.language else { return self.listing(group.text) };
        match document {
            Document::Table(sketch) if self.diagram(&sketch.automaton) => return,
            Document::Expression(e) => {
                self.listing(&write_expression(&e.regex, &e.alphabet, exercise.plus));
            }
            Document::Grammar(grammar) => self.listing(&write_grammar(grammar)),
            _ => {}
        }
        let caption = match self.diagram(minimal) {
            true => t!(self.lang, "page-minimal"),
            false => t!(self.lang, "page-too-large", states = minimal.nfa.state_count()),
        };
        self.put("p.note", &caption);
    }

    fn group(&mut self, group: &MistakeGroup) {
        let (lang, exercise) = (self.lang, group.exercise);
        let misreading = group.report.diagnosis.as_ref().and_then(|d| d.misreading.clone());
        let misreading = misreading.map(Message::of);
        self.within("div.group", |page| {
            page.within("div.words", |page| {
                page.put("h3", &t!(lang, "page-students", count = group.students.len()));
                if let Some(variant) = &exercise.variant {
                    page.put("p.note", &t!(lang, "variant-named", variant = variant.label()));
                }
                for remark in group.report.remarks.iter().chain(&misreading) {
                    page.put("p", &lang.say(remark));
                }
                page.within("details", |page| {
                    page.put("summary", &t!(lang, "page-who"));
                    page.text(&group.students.join("; "));
                });
            });
            page.within("div.example", |page| page.example(exercise, group));
        });
    }

    /// What each student wrote in words for one exercise, folded like all that has names.
    fn written_answers(&mut self, grades: &Grades, index: usize) {
        let (lang, exercise) = (self.lang, &grades.pack.exercises[index]);
        let all = grades.students.iter().map(|student| (&student.name, &student.marks[index]));
        let written: Vec<_> = all.filter(|(_, mark)| !own_words(lang, mark).is_empty()).collect();
        if written.is_empty() {
            return;
        }
        self.heading(exercise, "");
        self.within("details", |page| {
            page.put("summary", &t!(lang, "written-count", count = written.len()));
            for (name, mark) in written {
                page.within("div.solution", |page| {
                    page.put("h3", name);
                    if let Some(variant) = &mark.exercise.variant {
                        page.put("p.note", &t!(lang, "variant-named", variant = variant.label()));
                    }
                    own_words(lang, mark).iter().for_each(|(_, text)| page.put("p.written", text));
                    let mut notes = instructor_lines(lang, mark);
                    notes.extend(mark.is_waiting().then(|| what_to_mark(lang, mark)));
                    page.put("p.note", &notes.join(" "));
                });
            }
        });
    }

    fn heading(&mut self, exercise: &Exercise, aside: &str) {
        self.within("h2", |page| {
            page.put("span.id", &exercise.id);
            page.within("span", |page| page.prose(&exercise.title));
            page.put("span.aside", aside);
        });
        self.within("p.prompt note", |page| page.prose(&exercise.prompt));
    }

    fn mistakes(&mut self, exercise: &Exercise, results: &ExerciseResults) {
        let lang = self.lang;
        self.heading(exercise, &t!(lang, "page-wrong-answers", count = results.wrong));
        let (common, rare) = results.groups.split_at(results.groups.len().min(OPEN_GROUPS));
        common.iter().for_each(|group| self.group(group));
        if !rare.is_empty() {
            self.within("details", |page| {
                page.put("summary", &t!(lang, "page-rarer", count = rare.len()));
                rare.iter().for_each(|group| page.group(group));
            });
        }
    }
}

fn instructor_marks(lang: Lang, grades: &Grades) -> Vec<String> {
    let mut lines = Vec::new();
    for student in &grades.students {
        for (exercise, mark) in grades.pack.exercises.iter().zip(&student.marks) {
            let said = instructor_lines(lang, mark).join(" ");
            if !said.is_empty() {
                lines.push(format!("{}, {}: {said}", student.name, exercise.id));
            }
        }
    }
    lines
}

pub fn class_report(lang: Lang, grades: &Grades, limit: &Limit) -> String {
    let exercises = &grades.pack.exercises;
    let each = (0..exercises.len()).into_par_iter();
    let results_by_exercise: Vec<ExerciseResults> =
        each.map(|index| grades.results(index, limit)).collect();
    let mut page = Page::new(lang, &t!(lang, "page-report", title = grades.pack.title));
    page.put("p", &class_summary(lang, grades));
    let flags = flag_lines(lang, grades);
    page.folded_list(&t!(lang, "class-review", count = flags.len()), &flags);
    let marks = instructor_marks(lang, grades);
    page.folded_list(&t!(lang, "page-instructor-marks", count = marks.len()), &marks);
    page.histogram(grades);
    page.overview(grades, &results_by_exercise);
    for (exercise, results) in
        exercises.iter().zip(&results_by_exercise).filter(|(_, s)| s.wrong > 0)
    {
        page.within("section", |page| page.mistakes(exercise, results));
    }
    (0..exercises.len()).for_each(|index| page.written_answers(grades, index));
    page.finish()
}
