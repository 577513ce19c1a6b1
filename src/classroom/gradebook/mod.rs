//! Fills in the sheet that an instructor downloaded from Moodle, Canvas or Blackboard.

mod layouts;
mod pairing;

use super::grades::hundredths;
use super::naming::sort_key;
use super::spreadsheet::{Row, Spreadsheet, SpreadsheetError, read_number};
use super::{Account, Grades, Platform, Student};
use layouts::{GradeColumn, Layout};
use pairing::Pairing;
use serde::Serialize;

/// Excel's cells hold 32,767.
const LONGEST_FEEDBACK: usize = 30_000;

#[derive(Debug, PartialEq, Serialize)]
#[serde(tag = "gradebook", rename_all = "kebab-case")]
pub enum GradebookError {
    Unreadable { cause: SpreadsheetError },
    UnknownPlatform,
    NoColumns,
    ChooseColumn { columns: Vec<String> },
    UnknownColumn { name: String, columns: Vec<String> },
    NoMaximum { column: String },
    NobodyFound { students: Vec<String> },
}

pub struct Gradebook {
    sheet: Spreadsheet,
    layout: Layout,
    column: GradeColumn,
    maximum: f64,
    decimal_mark: char,
}

/// What was filled in, and who was not. The lists have names.
#[derive(Serialize)]
pub struct GradebookSummary {
    pub platform: Platform,
    pub column: String,
    pub maximum: f64,
    pub filled: usize,
    pub matched_by_name: Vec<String>,
    /// They had another grade before.
    pub replaced: Vec<String>,
    pub excused: Vec<String>,
    pub ambiguous: Vec<String>,
    pub not_in_sheet: Vec<String>,
    pub not_handed_in: Vec<String>,
}

fn recognise(rows: &[Row]) -> Option<Layout> {
    layouts::canvas(rows).or_else(|| layouts::blackboard(rows)).or_else(|| layouts::moodle(rows))
}

fn choose_column(columns: &[GradeColumn], wanted: Option<&str>) -> Result<usize, GradebookError> {
    let label = |it: &GradeColumn| match &*it.id {
        "" => it.title.clone(),
        id => format!("{} ({id})", it.title),
    };
    let fits = |column: &GradeColumn, wanted: &str| {
        // The whole heading begins with the title and ends with the id.
        let heading = wanted.trim().trim_end_matches(')');
        let id = heading.rsplit_once(['(', '|']).map_or(heading, |(_, id)| id);
        let is_title = sort_key(wanted) == sort_key(&column.title);
        is_title || (!id.is_empty() && id == column.id)
    };
    let all = || 0..columns.len();
    let labels = |indices: Vec<usize>| indices.into_iter().map(|at| label(&columns[at])).collect();
    let fitting: Vec<usize> =
        all().filter(|&at| wanted.is_none_or(|it| fits(&columns[at], it))).collect();
    match (&fitting[..], wanted) {
        (&[only], _) => Ok(only),
        ([], Some(name)) if !columns.is_empty() => Err(GradebookError::UnknownColumn {
            name: name.into(),
            columns: labels(all().collect()),
        }),
        ([], _) => Err(GradebookError::NoColumns),
        _ => Err(GradebookError::ChooseColumn { columns: labels(fitting) }),
    }
}

/// The mark before a number's decimals. One that three digits follow may separate thousands.
fn decimal_mark_of(number: &str) -> Option<char> {
    let (whole, decimals) = number.rsplit_once(['.', ','])?;
    let is_number = read_number(&number.replace(['.', ','], "")).is_some();
    if is_number && decimals.len() != 3 { number[whole.len()..].chars().next() } else { None }
}

/// As the sheet's maximums and grades have it, else as its separator or its language suggests.
fn decimal_mark(sheet: &Spreadsheet, layout: &Layout) -> char {
    let maximums = layout.columns.iter().filter_map(|column| column.maximum.as_deref());
    let grades = (layout.people.iter())
        .flat_map(|person| layout.columns.iter().map(|it| sheet.rows[person.row].get(it.index)));
    let usual = if sheet.separator == ';' || layout.is_portuguese { ',' } else { '.' };
    maximums.chain(grades).find_map(decimal_mark_of).unwrap_or(usual)
}

impl Gradebook {
    pub fn is_one(bytes: &[u8]) -> bool {
        matches!(Spreadsheet::read(bytes, recognise), Ok(Some(_)))
    }

    /// `column` is a title, an id or a whole heading. It is needed where the sheet has several.
    pub fn read(bytes: &[u8], column: Option<&str>) -> Result<Gradebook, GradebookError> {
        let read = Spreadsheet::read(bytes, recognise);
        let read = read.map_err(|cause| GradebookError::Unreadable { cause })?;
        let (sheet, layout) = read.ok_or(GradebookError::UnknownPlatform)?;
        let column = layout.columns[choose_column(&layout.columns, column)?].clone();
        let decimal_mark = decimal_mark(&sheet, &layout);
        let separates_thousands = |c: char| c != decimal_mark && ['.', ',', ' '].contains(&c);
        let maximum = column.maximum.as_ref().and_then(|text| {
            let has_thousands = decimal_mark_of(text).is_none_or(|mark| mark == decimal_mark);
            read_number(&text.replace(|c| has_thousands && separates_thousands(c), ""))
        });
        let Some(maximum) = maximum.filter(|&maximum| maximum > 0.0) else {
            return Err(GradebookError::NoMaximum { column: column.title });
        };
        Ok(Gradebook { sheet, layout, column, maximum, decimal_mark })
    }

    /// To hundredths, never above the maximum, and with decimals if the maximum is written with them.
    fn grade_text(&self, share: f64) -> String {
        let grade = hundredths(share * self.maximum).min(self.maximum);
        let has_decimals = self.column.maximum.as_deref().and_then(decimal_mark_of).is_some();
        let is_padded = has_decimals && grade == hundredths(grade);
        let text = if is_padded { format!("{grade:.2}") } else { grade.to_string() };
        text.replace('.', &self.decimal_mark.to_string())
    }

    /// The cell's new content. What the instructor wrote in it stays, and an earlier note is replaced.
    fn feedback_html(&self, old: &str, note: &str) -> String {
        let is_unicode = self.sheet.is_surely_unicode();
        let escape = |c: char| match c {
            '\n' => "<br>".to_owned(),
            '<' | '>' | '&' | '"' => format!("&#{};", u32::from(c)),
            _ if !c.is_ascii() && !is_unicode => format!("&#{};", u32::from(c)),
            _ => c.to_string(),
        };
        let mut html = String::new();
        for c in note.trim_end().chars() {
            if html.len() > LONGEST_FEEDBACK {
                html.push_str("...");
                break;
            }
            html.push_str(&escape(c));
        }
        // A note begins with the pack's title and the student's name. A download may have lost its tags.
        let (title, rest) = note.split_once('\n').unwrap_or_default();
        let name = rest.split_once(": ").map_or("", |(name, _)| name);
        let forms = |text: &str| [text.to_owned(), text.chars().map(escape).collect()];
        let find_note = |title: String| {
            old.match_indices(&title).map(|(at, _)| at).find(|at| {
                let next = old[at + title.len()..].trim_start_matches("<br>");
                let next = next.trim_start_matches("<br />").trim_start();
                forms(name).iter().any(|name| next.starts_with(name))
            })
        };
        let kept = &old[..forms(title).into_iter().find_map(find_note).unwrap_or(old.len())];
        // The tag also keeps a spreadsheet from taking the note for a formula.
        format!("{}<p>{html}</p>", kept.trim_end_matches("<p>"))
    }

    /// Gives a student who was found by name the platform's id. `note` is a student's feedback.
    pub fn fill(
        &mut self,
        grades: &mut Grades,
        note: impl Fn(&Grades, &Student) -> String,
    ) -> Result<GradebookSummary, GradebookError> {
        let platform = self.layout.platform;
        let pairings = pairing::pair(&self.layout, &grades.students);
        let names_where = |wanted: fn(&Pairing) -> bool| -> Vec<String> {
            let pairs = grades.students.iter().zip(&pairings);
            pairs.filter(|(_, it)| wanted(it)).map(|(student, _)| student.name.clone()).collect()
        };
        let not_in_sheet = names_where(|it| matches!(it, Pairing::Absent));
        if not_in_sheet.len() == pairings.len() {
            let students = not_in_sheet.into_iter().take(3).collect();
            return Err(GradebookError::NobodyFound { students });
        }
        let mut summary = GradebookSummary {
            platform,
            column: self.column.title.clone(),
            maximum: self.maximum,
            filled: 0,
            matched_by_name: names_where(|it| matches!(it, Pairing::ByName(_))),
            replaced: Vec::new(),
            excused: Vec::new(),
            ambiguous: names_where(|it| matches!(it, Pairing::Ambiguous)),
            not_in_sheet,
            not_handed_in: Vec::new(),
        };
        let most_points = grades.most_points();
        for person in &self.layout.people {
            let Some(index) = pairings.iter().position(|it| it.id() == Some(&person.id)) else {
                summary.not_handed_in.push(person.name.clone());
                continue;
            };
            let student = &mut grades.students[index];
            match &mut student.account {
                Some(account) if account.platform != platform => {}
                Some(account) => account.id.clone_from(&person.id),
                None => {
                    student.account = Some(Account::of_sheet(platform, &person.id, &person.name))
                }
            }
            let (student, row) = (&grades.students[index], &self.sheet.rows[person.row]);
            let old = row.get(self.column.index);
            if old.eq_ignore_ascii_case("EX") {
                summary.excused.push(student.name.clone());
                continue;
            }
            let share = if most_points > 0.0 { student.total() / most_points } else { 0.0 };
            let grade = self.grade_text(share);
            if read_number(old).is_some_and(|old| Some(old) != read_number(&grade)) {
                summary.replaced.push(student.name.clone());
            }
            if let Some(column) = self.layout.feedback_column {
                let html = self.feedback_html(row.get(column), &note(grades, student));
                self.sheet.set(person.row, column, &html);
                if let Some(column) = self.layout.format_column {
                    self.sheet.set(person.row, column, "HTML");
                }
            }
            self.sheet.set(person.row, self.column.index, &grade);
            summary.filled += 1;
        }
        Ok(summary)
    }

    pub fn text(&self) -> String {
        self.sheet.changed_text()
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.sheet.changed_bytes()
    }
}
