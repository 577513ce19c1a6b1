//! Where each platform's sheet has its students and its grades. Each function is given the rows from
//! the header on.

use crate::classroom::Platform;
use crate::classroom::naming::{is_number, words_key};
use crate::classroom::spreadsheet::{Row, read_number};

pub struct Person {
    /// An index into the rows.
    pub row: usize,
    /// As in the names of the platform's downloads.
    pub id: String,
    pub name: String,
    /// What else a hand-in or a folder may call them: a student number, a login, an address.
    pub aliases: Vec<String>,
}

#[derive(Clone)]
pub struct GradeColumn {
    pub index: usize,
    pub title: String,
    /// Empty on Moodle, whose sheet is that of one assignment.
    pub id: String,
    /// As it is written. `None` if the column does not take points.
    pub maximum: Option<String>,
}

pub struct Layout {
    pub platform: Platform,
    pub people: Vec<Person>,
    pub columns: Vec<GradeColumn>,
    /// It takes HTML.
    pub feedback_column: Option<usize>,
    /// Blackboard's, which says in what format the feedback is.
    pub format_column: Option<usize>,
    pub is_portuguese: bool,
}

/// `names` are in lower case, without accents or spaces.
fn column_named(header: &Row, names: &[&str]) -> Option<usize> {
    header.values().position(|value| names.contains(&&*words_key(value)))
}

/// `person` gives a row's id and name. Its aliases are in the other columns before `end`.
fn people(
    rows: &[Row],
    id_column: usize,
    end: usize,
    person: impl Fn(&Row) -> Option<(&str, String)>,
) -> Vec<Person> {
    let read = |(index, row): (usize, &Row)| {
        let (id, name) = person(row)?;
        let others = (0..end).filter(|&column| column != id_column);
        let aliases = others.map(|column| row.get(column).to_owned()).collect();
        Some(Person { row: index, id: id.to_owned(), name, aliases })
    };
    rows.iter().enumerate().skip(1).filter_map(read).collect()
}

/// The 41 of `Participant 41`, in any language.
fn participant_number(cell: &str) -> Option<&str> {
    let word = cell.trim_end_matches(|c: char| c.is_ascii_digit());
    (word.starts_with(char::is_alphabetic) && word.len() < cell.len()).then(|| &cell[word.len()..])
}

/// In a language whose headers are not known, the maximum is told by its place: it is the same in every
/// row, after the grades and before a word such as "Yes".
fn moodle_maximum_column(rows: &[Row]) -> Option<usize> {
    let first = rows.get(1)?;
    (2..rows[0].width()).find(|&column| {
        let fits = |row: &Row| {
            let grade = row.get(column - 1);
            row.get(column) == first.get(column)
                && (grade.is_empty() || read_number(grade).is_some())
                && row.get(column + 1).starts_with(char::is_alphabetic)
        };
        read_number(first.get(column)).is_some() && rows[1..].iter().all(fits)
    })
}

/// An assignment's grading worksheet.
pub fn moodle(rows: &[Row]) -> Option<Layout> {
    let header = &rows[0];
    let id = column_named(header, &["identifier", "identificador"]).unwrap_or(0);
    let first = rows[1..].iter().find(|row| participant_number(row.get(id)).is_some())?;
    let maximum = column_named(header, &["maximumgrade", "notamaxima"]);
    let (grade, maximum) = match column_named(header, &["grade", "nota"]) {
        Some(grade)
            if maximum.is_some() || column_named(header, &["scale", "escala"]).is_some() =>
        {
            (grade, maximum)
        }
        _ => moodle_maximum_column(rows).map(|maximum| (maximum - 1, Some(maximum)))?,
    };
    // Under anonymous marking, the status follows the id.
    let is_anonymous = column_named(header, &["status", "estado"]) == Some(id + 1);
    let name = column_named(header, &["fullname", "nomecompleto"]);
    let name = name.unwrap_or(if is_anonymous { id } else { id + 1 });
    let is_feedback = |&column: &usize| {
        let key = words_key(header.get(column));
        ["feedback", "comment", "coment", "komment"].iter().any(|word| key.contains(word))
    };
    Some(Layout {
        platform: Platform::Moodle,
        people: people(rows, id, grade, |row| {
            Some((participant_number(row.get(id))?, row.get(name).to_owned()))
        }),
        columns: vec![GradeColumn {
            index: grade,
            title: header.get(grade).to_owned(),
            id: String::new(),
            maximum: maximum.map(|column| first.get(column).to_owned()),
        }],
        feedback_column: (0..header.width()).rev().find(is_feedback),
        format_column: None,
        is_portuguese: words_key(header.get(grade)) == "nota",
    })
}

/// An exported gradebook, where an assignment is headed `Title (id)`.
pub fn canvas(rows: &[Row]) -> Option<Layout> {
    let (header, id) = (&rows[0], column_named(&rows[0], &["id"])?);
    let name = column_named(header, &["student", "lastname"])?;
    let first_name = column_named(header, &["firstname"]);
    // It is headed "Points Possible", and may follow a row of posting policies.
    let is_points_row = |row: &&Row| row.get(id).is_empty() && !row.get(name).is_empty();
    let points = rows.iter().take(3).find(is_points_row);
    let column = |(index, heading): (usize, &str)| {
        let (title, id) = heading.strip_suffix(')')?.rsplit_once('(')?;
        let maximum = points.map(|row| row.get(index).to_owned());
        // Totals are marked "(read only)", and the instructor's own columns have no points either.
        let is_read_only = maximum.as_ref().is_some_and(|text| text.starts_with('('));
        let (title, id) = (title.trim().to_owned(), id.to_owned());
        (is_number(&id) && !is_read_only).then_some(GradeColumn { index, title, id, maximum })
    };
    let columns: Vec<GradeColumn> = header.values().enumerate().filter_map(column).collect();
    if columns.is_empty() && points.is_none() {
        return None;
    }
    let people = people(rows, id, columns.first().map_or(0, |column| column.index), |row| {
        let name = match first_name {
            Some(first_name) => format!("{}, {}", row.get(name), row.get(first_name)),
            None => row.get(name).to_owned(),
        };
        is_number(row.get(id)).then(|| (row.get(id), name))
    });
    let (platform, feedback_column, format_column) = (Platform::Canvas, None, None);
    Some(Layout { platform, people, columns, feedback_column, format_column, is_portuguese: false })
}

/// `Title [Total Pts: 10 Score] |id`. `None` also for a calculated column, which has `up to 10`.
fn blackboard_column(index: usize, heading: &str) -> Option<GradeColumn> {
    let (heading, id) = heading.rsplit_once('|').filter(|(_, id)| is_number(id))?;
    let (title, details) = heading.trim_end().strip_suffix(']')?.rsplit_once('[')?;
    let details = details.split_once(':')?.1.trim();
    let (maximum, display) = details.split_once(' ').unwrap_or((details, ""));
    if !maximum.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let takes_points = match &*words_key(display) {
        "percentage" | "porcentagem" | "percentagem" => maximum == "100",
        "letter" | "letra" | "text" | "texto" | "completeincomplete" => false,
        _ => true,
    };
    let (title, id) = (title.trim().to_owned(), id.to_owned());
    Some(GradeColumn { index, title, id, maximum: takes_points.then(|| maximum.to_owned()) })
}

/// A download of the Grade Center, whole or of one column.
pub fn blackboard(rows: &[Row]) -> Option<Layout> {
    const USER_NAME: [&str; 6] = [
        "username",
        "nomedousuario",
        "nomedeusuario",
        "nomedeutilizador",
        "nomedoutilizador",
        "nombredeusuario",
    ];
    let header = &rows[0];
    let first_grade = header.values().position(|heading| heading.contains("] |"))?;
    // In every language, the last and the first name come before it.
    let user = column_named(header, &USER_NAME).or((first_grade > 2).then_some(2))?;
    let mut people = people(rows, user, first_grade, |row| {
        let name =
            if user == 2 { format!("{} {}", row.get(1), row.get(0)) } else { row.get(user).into() };
        (!row.get(user).is_empty()).then(|| (row.get(user), name))
    });
    people.iter_mut().for_each(|person| person.aliases.push(person.id.clone()));
    let headings = header.values().enumerate();
    let columns: Vec<_> = headings.filter_map(|(at, it)| blackboard_column(at, it)).collect();
    // With several columns, there is no telling whose feedback it is.
    let feedback =
        if columns.len() == 1 { column_named(header, &["feedbacktolearner"]) } else { None };
    Some(Layout {
        platform: Platform::Blackboard,
        people,
        columns,
        feedback_column: feedback,
        format_column: column_named(header, &["feedbackformat"]),
        is_portuguese: header.get(first_grade).contains("de pontos"),
    })
}
