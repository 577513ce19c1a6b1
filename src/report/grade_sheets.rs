//! The spreadsheets of grading: ateq's own gradebook, the marks file, and what became of a platform's.

use super::Charset;
use super::grades::{own_words, what_to_mark};
use crate::classroom::spreadsheet::{as_text, quoted_if_needed};
use crate::classroom::{GradebookSummary, Grades, Mark, MarksColumn, Student};
use crate::i18n::{Lang, t};

/// Where decimals have a comma, spreadsheets expect semicolons.
fn separator(lang: Lang) -> &'static str {
    if lang == Lang::En { "," } else { ";" }
}

fn text_cell(text: &str) -> String {
    quoted_if_needed(&as_text(&Charset::Unicode.safe(text)))
}

/// CSV without its byte-order mark.
pub fn gradebook(lang: Lang, grades: &Grades) -> String {
    let separator = separator(lang);
    let row = |name: &str, cells: Vec<String>| {
        format!("{}{separator}{}\n", text_cell(name), cells.join(separator))
    };
    let ids = grades.pack.exercises.iter().map(|exercise| text_cell(&exercise.id));
    let header = ids.chain([t!(lang, "class-column-total")]).collect();
    let header = row(&lang.say(&MarksColumn::Student), header);
    let rows = grades.students.iter().map(|student| {
        let points = student.marks.iter().map(Mark::points).chain([student.total()]);
        row(&student.name, points.map(|points| lang.number(points)).collect())
    });
    [header].into_iter().chain(rows).collect()
}

/// The whole of a marks file that has no rows yet.
pub fn marks_header(lang: Lang) -> String {
    let headings = MarksColumn::ALL.map(|(column, _)| lang.say(&column));
    format!("\u{feff}{}\n", headings.join(separator(lang)))
}

/// What a new row of the marks file shows of the answer, or of why it needs a person.
pub fn marks_cell(lang: Lang, column: MarksColumn, student: &Student, index: usize) -> String {
    let mark = &student.marks[index];
    let text = if column == MarksColumn::Answer {
        let words =
            own_words(lang, mark).into_iter().map(|(heading, it)| format!("{heading} {it}"));
        mark.file.clone().into_iter().chain(words).collect::<Vec<_>>().join("\n")
    } else {
        const MOST_REASONS: usize = 3;
        let flags = student.flags_for_person(index).take(MOST_REASONS);
        let reasons = flags.map(|flag| format!("{}: {}", flag.file, lang.say(&flag.reason)));
        let variant = mark.exercise.variant.iter();
        let variant = variant.map(|it| t!(lang, "variant-named", variant = it.label()));
        let written = mark.is_for_person().then(|| what_to_mark(lang, mark));
        written.into_iter().chain(reasons).chain(variant).collect::<Vec<_>>().join(" ")
    };
    Charset::Unicode.safe(&text).into_owned()
}

pub fn gradebook_summary(lang: Lang, summary: &GradebookSummary) -> String {
    let GradebookSummary { platform, column, maximum, filled, .. } = summary;
    let opening = t!(
        lang,
        "class-filled",
        platform = platform,
        column = column,
        maximum = maximum,
        count = filled
    );
    let lists = [
        (t!(lang, "class-not-in-sheet"), &summary.not_in_sheet),
        (t!(lang, "class-ambiguous"), &summary.ambiguous),
        (t!(lang, "class-not-handed-in"), &summary.not_handed_in),
        (t!(lang, "class-excused"), &summary.excused),
        (t!(lang, "class-replaced"), &summary.replaced),
        (t!(lang, "class-matched-by-name"), &summary.matched_by_name),
    ];
    let lists = lists.iter().filter(|(_, names)| !names.is_empty());
    lists.fold(opening, |text, (what, names)| format!("{text}\n  {what} {}", names.join("; ")))
}
