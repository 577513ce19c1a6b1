//! `math = true`: formulas in a pack's texts.

use super::Desk;

const PACK: &str = r#"format = 1
id = "m"
title = "Formulas"
math = true

[[exercise]]
id = "q"
kind = "text"
title = "Q"
prompt = 'Is $0^n 1^{n+${k}} <b_f$ in $\foo$?'
vary = { k = [12] }
"#;

#[test]
fn formulas_are_shown_on_the_screen_in_ascii_on_the_sheet_and_in_an_exam() {
    let desk = Desk::new();
    desk.write("m.toml", PACK);
    let checked = desk.ateq("pack check m.toml");
    assert!(checked.status == 0 && checked.err.contains(r"\foo is not known"), "{}", checked.err);
    desk.ok("pack publish m.toml --exam -o exam.toml");
    for pack in ["m.toml", "exam.toml"] {
        let show = format!("--pack {pack} show q --student 1");
        assert!(desk.ok(&show).contains(r"Is 0ⁿ1ⁿ⁺¹² < b_f in \foo?"), "{}", desk.ok(&show));
        assert!(desk.ok(&format!("{show} --ascii")).contains("0^n 1^(n+12) < b_f"));
        let sheet = desk.ok(&format!("pack sheet {pack} --student 1"));
        assert!(sheet.contains("+12</sup> &lt; <var>b</var><sub><var>f</var></sub>"), "{sheet}");
    }
}

#[test]
fn a_pack_that_does_not_ask_for_formulas_keeps_its_dollars() {
    let desk = Desk::new();
    desk.write("m.toml", PACK.replace("math = true", ""));
    assert_eq!(desk.ateq("pack check m.toml").err, "");
    let shown = desk.json("--pack m.toml show q --student 1");
    assert_eq!(shown["prompt"], r"Is $0^n 1^{n+12} <b_f$ in $\foo$?");
}
