//! Prints figures as Markdown tables, a row as soon as it is measured.

pub fn table(title: &str, columns: &[&str]) {
    println!("\n## {title}\n");
    row(columns);
    println!("|{}", "---|".repeat(columns.len()));
}

pub fn row(cells: &[&str]) {
    println!("| {} |", cells.join(" | "));
}

/// Two or three significant digits, and a dash for what was not measured.
fn figure(value: f64, unit: &str) -> String {
    match value {
        _ if value.is_nan() => "–".to_owned(),
        ..0.995 => format!("{value:.2}{unit}"),
        ..9.95 => format!("{value:.1}{unit}"),
        _ => format!("{value:.0}{unit}"),
    }
}

pub fn time(seconds: f64) -> String {
    if seconds < 1.0 { figure(seconds * 1000.0, " ms") } else { figure(seconds, " s") }
}

pub fn memory(megabytes: f64) -> String {
    figure(megabytes, " MB")
}

pub fn ratio(value: f64) -> String {
    figure(value, "×")
}

/// A target, and whether it is met.
pub fn target(text: &str, met: bool) -> String {
    format!("{text}: {}", if met { "met" } else { "**missed**" })
}
