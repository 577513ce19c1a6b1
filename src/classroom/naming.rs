//! Names of files, made from what people are called.

/// A person's name as part of a file's name: no folder, no option, nothing hidden and never empty.
pub fn safe_stem(name: &str) -> String {
    const LONGEST: usize = 100;
    let words = name.split(|c: char| !c.is_alphanumeric() && c != '_');
    let stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    if stem.is_empty() {
        "_".to_owned()
    } else {
        stem[..stem.floor_char_boundary(LONGEST)].to_owned()
    }
}
