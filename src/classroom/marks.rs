//! The instructor's own marks and comments: a spreadsheet with a row for a student and an exercise.
//!
//! Grading only ever adds rows to it, for the answers that need a person and have none yet.

use super::grades::hundredths;
use super::naming::{is_number, sort_key, words_key};
use super::spreadsheet::{Row, Spreadsheet, SpreadsheetError, as_text, read_number};
use super::{Grades, Student};
use crate::exercise::Pack;
use crate::notation::bounds::excerpt;
use crate::notation::nearest;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

/// The first four are read. The id tells namesakes apart, and the rest are for the instructor to see.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "marks-column", rename_all = "kebab-case")]
pub enum MarksColumn {
    Student,
    Exercise,
    Points,
    Comment,
    Maximum,
    Automatic,
    Id,
    Answer,
    Reason,
}

impl MarksColumn {
    /// Each with the headings that name it, in lower case and without accents.
    pub const ALL: [(MarksColumn, &str); 9] = [
        (MarksColumn::Student, "student name estudante aluno nome"),
        (MarksColumn::Exercise, "exercise question exercicio questao"),
        (MarksColumn::Points, "points mark pontos nota"),
        (MarksColumn::Comment, "comment comments comentario comentarios"),
        (MarksColumn::Maximum, "maximum maximo"),
        (MarksColumn::Automatic, "automatic automatico"),
        (MarksColumn::Id, "id"),
        (MarksColumn::Answer, "answer resposta"),
        (MarksColumn::Reason, "reason motivo"),
    ];

    fn headed(heading: &str) -> Option<MarksColumn> {
        let key = words_key(heading);
        let mut all = MarksColumn::ALL.into_iter();
        all.find(|(_, names)| names.split(' ').any(|name| name == key)).map(|(column, _)| column)
    }
}

#[derive(Debug, PartialEq, Serialize)]
#[serde(tag = "marks", rename_all = "kebab-case")]
pub enum MarksError {
    Unreadable { cause: SpreadsheetError },
    NoHeader,
    ExtraCells { line: usize },
    OtherSeparator { line: usize, separator: String },
    UnknownStudent { line: usize, name: String, nearest: Option<String> },
    AmbiguousStudent { line: usize, name: String, students: Vec<String> },
    UnknownExercise { line: usize, id: String, ids: Vec<String> },
    BadPoints { line: usize, points: String, most: f64 },
    Repeated { line: usize, first: usize },
}

pub struct MarksFile {
    sheet: Spreadsheet,
    /// What each column of the file holds.
    columns: Vec<Option<MarksColumn>>,
    /// 1, or 0 in a file without a header.
    first_row: usize,
    /// The students and exercises that have a row, as indices.
    listed: FxHashSet<(usize, usize)>,
}

/// Without the `'` that keeps it from being a formula.
fn unprotected(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| as_text(text) == cell).unwrap_or(cell)
}

/// A spreadsheet may have made `1` of `01`.
fn find_exercise(pack: &Pack, written: &str) -> Option<usize> {
    let id = written.strip_prefix(&format!("{}/", pack.id)).unwrap_or(written);
    let ids = || pack.exercises.iter().map(|exercise| &exercise.id).enumerate();
    let alike: Vec<_> = ids().filter(|(_, own)| sort_key(own) == sort_key(id)).collect();
    let exact = ids().find(|(_, own)| own.eq_ignore_ascii_case(id));
    exact.or(if alike.len() == 1 { alike.first().copied() } else { None }).map(|(index, _)| index)
}

/// Without the number or the section that a namesake gets.
fn own_name(name: &str) -> &str {
    name.strip_suffix(')').and_then(|name| name.rsplit_once(" (")).map_or(name, |(own, _)| own)
}

/// The students whom a row may mean: those of the first of these tests that anyone passes.
fn find_students(students: &[Student], name: &str, id: &str) -> Vec<usize> {
    let has_id = |student: &Student, id: &str| {
        student.account.as_ref().is_some_and(|account| sort_key(&account.id) == sort_key(id))
    };
    let (key, own_key) = (sort_key(name), sort_key(own_name(name)));
    let tests: [&dyn Fn(&Student) -> bool; 5] = [
        &|student| student.name == name,
        &|student| sort_key(&student.name) == key,
        &|student| sort_key(own_name(&student.name)) == key,
        &|student| has_id(student, id) && sort_key(own_name(&student.name)) == own_key,
        &|student| has_id(student, name),
    ];
    let may_have_id = |it: &Student| id.is_empty() || it.account.is_none() || has_id(it, id);
    let passing = |test: &dyn Fn(&Student) -> bool| -> Vec<usize> {
        (0..students.len())
            .filter(|&at| test(&students[at]) && may_have_id(&students[at]))
            .collect()
    };
    tests.into_iter().map(passing).find(|found| !found.is_empty()).unwrap_or_default()
}

impl MarksFile {
    pub fn read(bytes: &[u8], pack: &Pack) -> Result<MarksFile, MarksError> {
        use MarksColumn::{Comment, Exercise, Points, Student};
        let recognise = |rows: &[Row]| {
            let columns: Vec<_> = rows[0].values().map(MarksColumn::headed).collect();
            if [Student, Exercise, Points].iter().all(|&column| columns.contains(&Some(column))) {
                return Some((columns, 1));
            }
            let is_first_mark = rows[0].line == 1 && find_exercise(pack, rows[0].get(1)).is_some();
            is_first_mark.then(|| ([Student, Exercise, Points, Comment].map(Some).to_vec(), 0))
        };
        let read = Spreadsheet::read(bytes, recognise);
        let read = read.map_err(|cause| MarksError::Unreadable { cause })?;
        let (sheet, (columns, first_row)) = read.ok_or(MarksError::NoHeader)?;
        Ok(MarksFile { sheet, columns, first_row, listed: FxHashSet::default() })
    }

    fn position(&self, column: MarksColumn) -> Option<usize> {
        self.columns.iter().position(|&own| own == Some(column))
    }

    fn cell<'a>(&self, row: &'a Row, column: MarksColumn) -> &'a str {
        self.position(column).map_or("", |at| unprotected(row.get(at)))
    }

    /// The indices of a row's student and exercise.
    fn target(&self, row: &Row, grades: &Grades) -> Result<(usize, usize), MarksError> {
        let (line, name) = (row.line, self.cell(row, MarksColumn::Student));
        let names = || grades.students.iter().map(|student| student.name.as_str());
        let found = find_students(&grades.students, name, self.cell(row, MarksColumn::Id));
        let name = excerpt(name);
        let student = match found[..] {
            [student] => student,
            [] => {
                let nearest = nearest(&name, names());
                return Err(MarksError::UnknownStudent { line, name, nearest });
            }
            _ => {
                let students = found.iter().map(|&at| grades.students[at].name.clone()).collect();
                return Err(MarksError::AmbiguousStudent { line, name, students });
            }
        };
        let id = self.cell(row, MarksColumn::Exercise);
        let exercise = find_exercise(grades.pack, id).ok_or_else(|| {
            let ids = grades.pack.exercises.iter().map(|exercise| exercise.id.clone()).collect();
            MarksError::UnknownExercise { line, id: excerpt(id), ids }
        })?;
        Ok((student, exercise))
    }

    /// Whether a comma outside quotes, as in `1,5`, has moved the row's cells.
    fn has_extra_cells(&self, row: &Row) -> bool {
        let has_split_points = self.sheet.separator == ','
            && self.position(MarksColumn::Points).is_some_and(|at| {
                self.position(MarksColumn::Comment) == Some(at + 1)
                    && is_number(row.get(at))
                    && is_number(row.get(at + 1))
            });
        has_split_points || row.values().skip(self.columns.len()).any(|cell| !cell.is_empty())
    }

    fn apply_row(
        &self,
        row: &Row,
        (student, exercise): (usize, usize),
        grades: &mut Grades,
    ) -> Result<(), MarksError> {
        let (points, comment) =
            (self.cell(row, MarksColumn::Points), self.cell(row, MarksColumn::Comment));
        let most = hundredths(grades.pack.exercises[exercise].points);
        let mark = &mut grades.students[student].marks[exercise];
        mark.comment = (!comment.is_empty()).then(|| comment.to_owned());
        mark.given_points = read_number(points).map(hundredths).filter(|&points| points <= most);
        if mark.given_points.is_none() && !points.is_empty() {
            return Err(MarksError::BadPoints { line: row.line, points: excerpt(points), most });
        }
        Ok(())
    }

    /// A row with neither points nor a comment changes nothing, and is never an error.
    pub fn apply(&mut self, grades: &mut Grades) -> Result<(), Vec<MarksError>> {
        let (mut errors, mut filled_lines) = (Vec::new(), FxHashMap::default());
        for row in &self.sheet.rows[self.first_row..] {
            let (line, target) = (row.line, self.target(row, grades));
            self.listed.extend(target.as_ref().ok());
            let cells = [MarksColumn::Points, MarksColumn::Comment].map(|it| self.cell(row, it));
            // Such a row is all in one cell, and would pass for one that is not filled in.
            if self.cell(row, MarksColumn::Exercise).is_empty()
                && row.get(0).matches([',', ';', '\t']).count() > 1
            {
                let separator = self.sheet.separator.escape_default().to_string();
                errors.push(MarksError::OtherSeparator { line, separator });
                continue;
            }
            if cells == ["", ""] {
                continue;
            }
            let applied = if self.has_extra_cells(row) {
                Err(MarksError::ExtraCells { line })
            } else {
                target.and_then(|target| match filled_lines.insert(target, line) {
                    Some(first) => Err(MarksError::Repeated { line, first }),
                    None => self.apply_row(row, target, grades),
                })
            };
            errors.extend(applied.err());
        }
        if errors.is_empty() { Ok(()) } else { Err(errors) }
    }

    /// To be called after [`MarksFile::apply`]. `describe` gives the text of a cell that is in words, for
    /// a student and the index of an exercise. Returns how many rows were added.
    pub fn add_rows(
        &mut self,
        grades: &Grades,
        describe: impl Fn(MarksColumn, &Student, usize) -> String,
    ) -> usize {
        let (mut count, decimal_mark) = (0, if self.sheet.separator == ';' { "," } else { "." });
        let number = |points: f64| hundredths(points).to_string().replace('.', decimal_mark);
        for (at, student) in grades.students.iter().enumerate() {
            for (index, exercise) in grades.pack.exercises.iter().enumerate() {
                if !student.needs_person(index) || self.listed.contains(&(at, index)) {
                    continue;
                }
                self.sheet.add_row(self.columns.iter().map(|column| match *column {
                    None | Some(MarksColumn::Points | MarksColumn::Comment) => String::new(),
                    Some(MarksColumn::Student) => as_text(&student.name),
                    Some(MarksColumn::Exercise) => as_text(&exercise.id),
                    Some(MarksColumn::Maximum) => number(exercise.points),
                    Some(MarksColumn::Automatic) => number(student.marks[index].automatic_points),
                    Some(MarksColumn::Id) => {
                        as_text(student.account.as_ref().map_or("", |it| &it.id))
                    }
                    Some(column) => as_text(&describe(column, student, index)),
                }));
                count += 1;
            }
        }
        count
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.sheet.changed_bytes()
    }
}
