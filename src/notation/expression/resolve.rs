//! Settles `[ab]`, `.` and `+`, each from the dialect that the rest of the expression shows.

use super::Plus;
use super::cause::ExpressionCause;
use super::token::{Kind, Token};
use crate::notation::Problem;
use crate::notation::dialect::{Dialect, Doubt};

fn kind_before<'t>(tokens: &'t [Token], at: usize) -> Option<&'t Kind> {
    tokens[..at].last().map(|token| &token.kind)
}

fn kind_after<'t>(tokens: &'t [Token], at: usize) -> Option<&'t Kind> {
    tokens.get(at + 1).map(|token| &token.kind)
}

fn places(tokens: &[Token], kind: &Kind) -> Vec<usize> {
    (0..tokens.len()).filter(|&at| tokens[at].kind == *kind).collect()
}

fn has(tokens: &[Token], wanted: impl Fn(&Kind) -> bool) -> bool {
    tokens.iter().any(|token| wanted(&token.kind))
}

fn is_infix(tokens: &[Token], at: usize) -> bool {
    kind_after(tokens, at).is_some_and(Kind::starts_operand)
}

/// `[ab]` is a class, but books that have no classes use square brackets as they do round ones.
fn resolve_classes(tokens: &mut [Token], dialect: &mut Dialect) {
    let is_plain = |kind: &Kind| matches!(kind, Kind::Class { is_plain: true, .. });
    let Some(first) = tokens.iter().find(|token| is_plain(&token.kind)) else { return };
    let has_groups = has(tokens, |kind| *kind == Kind::Open(']'));
    let is_union = |at: usize| {
        is_infix(tokens, at) && !matches!(kind_before(tokens, at), Some(Kind::Class { .. }))
    };
    let is_bookish = has_groups
        || has(tokens, |kind| *kind == Kind::Union)
        || places(tokens, &Kind::Plus).into_iter().any(is_union);
    if is_bookish && !dialect.choose(Doubt::Brackets, !has_groups, first.text) {
        for token in tokens {
            if let Kind::Class { members, is_plain: true } = &mut token.kind {
                token.kind = Kind::Word(std::mem::take(members));
            }
        }
    }
}

/// A dot joins, unless one of them has nothing to join: then they all stand for any symbol. The last
/// may also be a full stop.
fn resolve_dots(tokens: &mut Vec<Token>, dialect: &mut Dialect, is_unix: bool) {
    let dots = places(tokens, &Kind::Dot);
    let Some(&last) = dots.last() else { return };
    let follows_operand =
        |at| kind_before(tokens, at).is_some_and(|kind| kind.ends_operand() || *kind == Kind::Plus);
    let is_last = last + 1 == tokens.len();
    let may_join = dots
        .iter()
        .all(|&at| follows_operand(at) && (is_infix(tokens, at) || at + 1 == tokens.len()));
    // `a+.` is `a` or any symbol sooner than it is a sentence.
    let is_any_likely = is_unix || (is_last && kind_before(tokens, last) == Some(&Kind::Plus));
    let is_any = !may_join
        || ((is_unix || is_last) && dialect.choose(Doubt::Dot, is_any_likely, tokens[last].text));
    for at in dots {
        tokens[at].kind = if is_any { Kind::Any } else { Kind::Concatenation };
    }
    if is_last && !is_any {
        tokens.pop();
    }
}

/// What the plus signs of an expression show of their meaning.
#[derive(Default)]
struct PlusSigns {
    /// The first that stands between two operands.
    first_infix: Option<usize>,
    /// One of those follows a star or touches ε, where one or more would be pointless.
    has_sure_union: bool,
    /// One of those follows a class, or brackets with `|` in them.
    follows_class: bool,
    follows_bars: bool,
    /// One ends the brackets that another stands in, as in `a+b+`.
    has_postfix_sibling: bool,
}

impl PlusSigns {
    fn of(tokens: &[Token]) -> PlusSigns {
        #[derive(Clone, Copy, Default)]
        struct Group {
            has_bar: bool,
            has_infix: bool,
        }
        let mut signs = PlusSigns::default();
        let (mut outer, mut group, mut closed) = (Vec::new(), Group::default(), Group::default());
        for (at, token) in tokens.iter().enumerate() {
            match token.kind {
                Kind::Open(_) => outer.push(std::mem::take(&mut group)),
                Kind::Close(_) => {
                    closed = std::mem::replace(&mut group, outer.pop().unwrap_or_default())
                }
                Kind::Bar => group.has_bar = true,
                Kind::Plus if is_infix(tokens, at) => {
                    let before = kind_before(tokens, at);
                    let may_be_anchor = at + 2 == tokens.len() && tokens[at + 1].text == "$";
                    let touches = at > 0
                        && tokens[at - 1].text.as_bytes().as_ptr_range().end == token.text.as_ptr();
                    group.has_infix = true;
                    signs.first_infix.get_or_insert(at);
                    signs.has_sure_union |= before.is_none_or(|kind| {
                        kind.is_postfix() || matches!(kind, Kind::Plus | Kind::Epsilon)
                    }) || (kind_after(tokens, at) == Some(&Kind::Epsilon)
                        && !may_be_anchor);
                    signs.follows_class |= touches && matches!(before, Some(Kind::Class { .. }));
                    signs.follows_bars |=
                        touches && matches!(before, Some(Kind::Close(_))) && closed.has_bar;
                }
                Kind::Plus => signs.has_postfix_sibling |= group.has_infix,
                _ => {}
            }
        }
        signs
    }
}

/// Whether `+` between operands is one or more. It is in doubt only where the expression has a sign
/// of the dialect that `plus` does not name.
fn is_repeat(tokens: &[Token], dialect: &mut Dialect, plus: Plus, shown: Shown) -> bool {
    let signs = PlusSigns::of(tokens);
    let Some(first) = signs.first_infix.map(|at| tokens[at].text) else {
        return plus == Plus::Repeat;
    };
    let has_union = has(tokens, |kind| matches!(kind, Kind::Bar | Kind::Union));
    if plus == Plus::Repeat {
        let is_bookish = signs.has_sure_union || has(tokens, |kind| *kind == Kind::OneOrMore);
        return has_union || !is_bookish || dialect.choose(Doubt::Plus, true, first);
    }
    let is_in_doubt =
        !signs.has_sure_union && (has_union || shown.is_unix || signs.has_postfix_sibling);
    let is_clear = shown.is_anchored
        || signs.follows_class
        || (signs.follows_bars && dialect.knows_alphabet());
    is_in_doubt && dialect.choose(Doubt::Plus, plus == Plus::Unstated && is_clear, first)
}

/// What the expression showed of Unix's notation, before its anchors and dots were resolved.
#[derive(Clone, Copy)]
struct Shown {
    is_unix: bool,
    is_anchored: bool,
}

/// Leaves no [`Kind::Plus`], [`Kind::Dot`] or [`Kind::Anchor`].
pub fn resolve<'a>(
    tokens: &mut Vec<Token<'a>>,
    dialect: &mut Dialect<'a>,
    plus: Plus,
) -> Result<(), Problem> {
    resolve_classes(tokens, dialect);
    let is_anchored = has(tokens, |kind| *kind == Kind::Anchor);
    let is_unix = has(tokens, Kind::is_unix);
    tokens.retain(|token| token.kind != Kind::Anchor);
    if tokens.is_empty() && is_anchored {
        tokens.push(Token { kind: Kind::Epsilon, text: dialect.text });
    }
    resolve_dots(tokens, dialect, is_unix || plus == Plus::Repeat);
    let has_wildcard = tokens.iter().any(|token| token.kind == Kind::Any && token.text == ".");
    let shown = Shown { is_unix: is_unix || has_wildcard, is_anchored };
    let is_repeat = is_repeat(tokens, dialect, plus, shown);
    for at in places(tokens, &Kind::Plus) {
        // What is left of `a+ε` once it has been saved in an encoding that has no ε.
        if !is_repeat && kind_after(tokens, at).is_some() && tokens[at + 1].text == "?" {
            return Err(dialect.problem(tokens[at].text, ExpressionCause::LostEpsilon));
        }
        tokens[at].kind =
            if is_repeat || !is_infix(tokens, at) { Kind::OneOrMore } else { Kind::Union };
    }
    Ok(())
}
