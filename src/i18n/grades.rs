//! Grades in words: the gradebook, a student's note, Gradescope's results, and what needs a person.

use super::terminal::Charset;
use super::{Lang, t};
use crate::classroom::{Flag, Grades, Mark, Outcome, Student};
use crate::exercise::{Exercise, Pack};
use serde_json::{Value, json};

/// A spreadsheet's cell that stays text. Both separators are quoted, since some programs split on both.
fn text_cell(text: &str) -> String {
    let text = Charset::Unicode.safe(text);
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let text = format!("{}{text}", if is_formula { "'" } else { "" });
    if text.contains([',', ';', '"', '\n']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

impl Lang {
    /// CSV without its byte-order mark. Where decimals have a comma, spreadsheets expect semicolons.
    pub fn gradebook(self, grades: &Grades) -> String {
        let separator = if self == Lang::En { "," } else { ";" };
        let row = |name: &str, cells: Vec<String>| {
            format!("{}{separator}{}\n", text_cell(name), cells.join(separator))
        };
        let ids = grades.pack.exercises.iter().map(|exercise| text_cell(&exercise.id));
        let header = ids.chain([t!(self, "class-column-total")]).collect();
        let header = row(&t!(self, "class-column-student"), header);
        let rows = grades.students.iter().map(|student| {
            let points = student.marks.iter().map(|mark| mark.points).chain([student.total()]);
            row(&student.name, points.map(|points| self.number(points)).collect())
        });
        [header].into_iter().chain(rows).collect()
    }

    pub fn class_summary(self, grades: &Grades) -> String {
        let (mean, median) = grades.averages().unwrap_or_default();
        let (count, most) = (grades.students.len(), grades.most_points());
        t!(self, "class-summary", count = count, mean = mean, median = median, most = most)
    }

    fn flag(self, pack: &Pack, student: Option<&Student>, flag: &Flag) -> String {
        let exercise = flag.exercise.map(|index| pack.exercises[index].id.as_str());
        let parts = [student.map(|student| student.name.as_str()), exercise, Some(&flag.file)];
        let place = parts.into_iter().flatten().collect::<Vec<_>>().join(", ");
        format!("{place}: {}", self.say(&flag.doubt))
    }

    pub fn flag_lines(self, grades: &Grades) -> Vec<String> {
        grades.all_flags().map(|(student, flag)| self.flag(grades.pack, student, flag)).collect()
    }

    /// The verdict with its reasons, and whatever was guessed about this answer.
    fn mark(self, exercise: &Exercise, index: usize, student: &Student) -> Vec<String> {
        let Mark { outcome, file, .. } = &student.marks[index];
        let mut lines = match outcome {
            Outcome::Missing => vec![t!(self, "class-missing")],
            Outcome::Unreadable(cause) => {
                vec![t!(self, "class-unreadable", file = file, cause = cause)]
            }
            Outcome::Judged(judged) => {
                // A mark is final, which the tutor's "not yet" is not.
                self.feedback_with(t!(self, "class-incorrect"), exercise, &judged.report)
            }
        };
        let is_said =
            |flag: &Flag| matches!(flag.doubt, crate::classroom::Doubt::Unreadable { .. });
        let flags =
            student.flags.iter().filter(|flag| flag.exercise == Some(index) && !is_said(flag));
        lines.extend(flags.map(|flag| format!("{}: {}", flag.file, self.say(&flag.doubt))));
        lines
    }

    /// What concerns the student's files and no one exercise.
    fn about_files(self, pack: &Pack, student: &Student) -> Vec<String> {
        let flags = student.flags.iter().filter(|flag| flag.exercise.is_none());
        flags
            .filter(|flag| flag.doubt.is_for_student())
            .map(|flag| self.flag(pack, None, flag))
            .collect()
    }

    pub fn note(self, grades: &Grades, student: &Student) -> String {
        let out_of =
            |points: f64, most: f64| t!(self, "class-out-of", points = points, most = most);
        let total = out_of(student.total(), grades.most_points());
        let mut parts =
            vec![format!("{}\n{}: {total}", self.say(&grades.pack.title), student.name)];
        let files = self.about_files(grades.pack, student);
        parts.extend((!files.is_empty()).then(|| files.join("\n")));
        for (index, exercise) in grades.pack.exercises.iter().enumerate() {
            let points = out_of(student.marks[index].points, exercise.points);
            let lines = self.mark(exercise, index, student).join("\n").replace('\n', "\n  ");
            parts.push(format!(
                "{}  {}: {points}\n  {lines}",
                exercise.id,
                self.say(&exercise.title)
            ));
        }
        Charset::Unicode.safe(&(parts.join("\n\n") + "\n")).into_owned()
    }

    /// Every output is declared to be text, so that nothing a student wrote is taken for markup.
    pub fn gradescope(self, pack: &Pack, student: &Student) -> Value {
        let test = |(index, exercise): (usize, &std::sync::Arc<Exercise>)| {
            let mark: &Mark = &student.marks[index];
            json!({
                "name": format!("{}: {}", exercise.id, self.say(&exercise.title)),
                "score": mark.points,
                "max_score": exercise.points,
                "status": if mark.outcome.is_correct() { "passed" } else { "failed" },
                "output": self.mark(exercise, index, student).join("\n"),
            })
        };
        json!({
            "score": student.total(),
            "output": self.about_files(pack, student).join("\n"),
            "output_format": "text",
            "test_output_format": "text",
            "test_name_format": "text",
            "tests": pack.exercises.iter().enumerate().map(test).collect::<Vec<_>>(),
        })
    }
}
