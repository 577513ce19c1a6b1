//! LaTeX, Markdown, HTML and styled letters.

use crate::notation::markup::without_markup;
use crate::notation::symbols::read_alphabet;

fn stripped(text: &str, alphabet: &str) -> String {
    without_markup(text, &read_alphabet(alphabet).unwrap()).replace(' ', "")
}

#[test]
fn what_is_left_is_what_the_page_shows() {
    for (text, shown) in [
        (r"$\mathtt{a}^\ast \cup \varepsilon$", "a^*∪ε"),
        (r"\[ \left(a \mid b\right)^{*}\,\textcolor{red}{b} \]", "(a|b)^{*}b"),
        (r"\(\{a, b\}^* \epsilon{}\)", "{a,b}^*ε"),
        ("\\begin{array}{lcl}\nS_{10} &\\to& a \\\\[2pt]\n\\end{array}", "\nS_10→a\n"),
        (r"\(a\|b\)\*", "(a|b)*"),
        (r"a\\*", "a*"),
        ("`a*` $b^*$", "a*$b^*$"),
        ("$$a^*b$$.", "a^*b."),
        ("a<sup>*</sup> &cup; <b>b</b> <i>", "a^{*}∪b<i>"),
        ("（𝑎｜𝐛）ℎ𝟏", "(a|b)h1"),
        (r#"\overline{a} "\cup$" \."#, r#"\overline{a}"\cup$"".""#),
    ] {
        assert_eq!(stripped(text, ""), shown, "{text}");
    }
}

#[test]
fn a_character_of_the_alphabet_is_no_markup() {
    for (text, alphabet, shown) in [
        ("$a$", "a", "a"),
        ("$a$", "a,$", "$a$"),
        ("$a$", "", "$a$"),
        ("(a+$)(b+$)^*", "a,b", "(a+$)(b+$)^*"),
        ("𝑎𝑏", "𝑎,b", "𝑎b"),
        (r"a\*", "a,\"*\"", "a\"*\""),
        ("`a`", "a,\"`\"", "`a`"),
    ] {
        assert_eq!(stripped(text, alphabet), shown, "{text} over {alphabet}");
    }
}
