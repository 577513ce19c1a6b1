//! The names that Moodle and Canvas give to the files and folders of a bulk download.

#[derive(Debug, PartialEq)]
pub struct PlatformFileName<'a> {
    pub student: &'a str,
    /// The platform's number for the student, which tells namesakes apart.
    pub id: &'a str,
    pub is_late: bool,
    /// What the student called the file. Empty for a folder.
    pub file: &'a str,
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `NAME_ID_assignsubmission_PLUGIN` is a folder, perhaps with a last `_`; without folders, `_FILE` follows.
pub fn moodle(name: &str) -> Option<PlatformFileName<'_>> {
    let (owner, rest) = name.split_once("_assignsubmission_")?;
    let (student, id) =
        owner.rsplit_once('_').filter(|(_, id)| is_number(id)).unwrap_or((owner, ""));
    let file = rest.split_once('_').map_or("", |(_, file)| file);
    Some(PlatformFileName { student, id, is_late: false, file })
}

/// `NAME_[LATE_]ID_FILEID_FILE`, or `[LATE_]anon_ID_FILEID_FILE` under anonymous grading. A text or a
/// link has no file id.
pub fn canvas(name: &str) -> Option<PlatformFileName<'_>> {
    name.match_indices('_').find_map(|(at, _)| {
        let (owner, (id, rest)) = (&name[..at], name[at + 1..].split_once('_')?);
        let file = match rest.split_once('_') {
            Some((file_id, file)) if is_number(file_id) => file,
            _ if matches!(rest, "text.html" | "link.html") => rest,
            _ => return None,
        };
        let on_time = owner.strip_prefix("LATE_").or(owner.strip_suffix("_LATE"));
        let on_time = on_time.or(owner.strip_suffix("_late"));
        let student = match on_time.unwrap_or(owner) {
            "anon" => id,
            student if is_number(id) && !student.is_empty() && !student.contains(' ') => student,
            _ => return None,
        };
        Some(PlatformFileName { student, id, is_late: on_time.is_some(), file })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parts(platform_name: Option<PlatformFileName<'_>>) -> Option<(&str, &str, bool, &str)> {
        platform_name.map(|platform_name| {
            (platform_name.student, platform_name.id, platform_name.is_late, platform_name.file)
        })
    }

    #[test]
    fn moodle_names_are_read_with_and_without_folders() {
        for (name, file) in [
            ("Student 1_41_assignsubmission_file", ""),
            ("Student 1_41_assignsubmission_file_", ""),
            ("Student 1_41_assignsubmission_file_q_1.jff", "q_1.jff"),
        ] {
            assert_eq!(parts(moodle(name)), Some(("Student 1", "41", false, file)));
        }
    }

    #[test]
    fn canvas_names_are_read_late_anonymous_or_without_a_file() {
        assert_eq!(parts(canvas("one_41_900_1_2_a.jff")), Some(("one", "41", false, "1_2_a.jff")));
        assert_eq!(parts(canvas("one_LATE_41_900_q.zip")), Some(("one", "41", true, "q.zip")));
        assert_eq!(parts(canvas("LATE_anon_x9Z_900_q1.fa")), Some(("x9Z", "x9Z", true, "q1.fa")));
        assert_eq!(parts(canvas("one_41_text.html")), Some(("one", "41", false, "text.html")));
        assert_eq!(canvas("one_L01_q02_a.jff"), None);
    }
}
