//! Words a generated exercise, as a pack in all the languages.

use crate::course::Library;
use crate::exercise::Pack;
use crate::exercise::pack::{FORMAT, PackFiles, ValidationLevel, read_pack};
use crate::exercise::practice::{Drill, PACK, Practice};
use crate::i18n::{Lang, t};
use crate::notation::table::write_table;
use std::sync::Arc;
use toml::{Table, toml};

fn text(say: impl Fn(Lang) -> String) -> Table {
    Lang::ALL.into_iter().map(|lang| (lang.code().to_owned(), say(lang).into())).collect()
}

pub fn practice_toml(practice: &Practice) -> String {
    let (id, alphabet, topic) =
        (practice.id(), practice.alphabet.names().to_vec(), practice.topics[0]);
    let title = text(|lang| t!(lang, "practice-title", level = practice.level, topic = topic));
    let hint = text(|lang| t!(lang, "practice-hint", topic = topic));
    let mut exercise = toml! { id = id  title = title  alphabet = alphabet  hints = [hint] };
    exercise.extend(match &practice.drill {
        Drill::Describe { expression, condition, overlaps, phrase, accept, reject } => {
            let kind = if *expression { "regex" } else { "dfa" };
            let prompt = text(|lang| t!(lang, "practice-describe", kind = kind, phrase = phrase, overlaps = overlaps));
            let (condition, accept, reject) = (condition.clone(), accept.clone(), reject.clone());
            toml! { kind = kind  prompt = prompt  accept = accept  reject = reject  reference = { condition = condition } }
        }
        Drill::Determinise(given) => {
            let (prompt, table) = (text(|lang| t!(lang, "practice-determinise")), write_table(given));
            toml! { kind = "dfa"  prompt = prompt  given = [{ name = "N", table = table }]  reference = { given = "N" } }
        }
        Drill::Minimise(given) => {
            let (prompt, table) = (text(|lang| t!(lang, "practice-minimise")), write_table(given));
            toml! { kind = "dfa"  prompt = prompt  require = { minimal = true }  given = [{ name = "A", table = table }]  reference = { given = "A" } }
        }
    });
    let (format, title) = (FORMAT as i64, text(|lang| t!(lang, "practice-pack")));
    toml! { format = format  id = PACK  title = title  exercise = [exercise] }.to_string()
}

pub fn practice_pack(practice: &Practice) -> Option<Pack> {
    read_pack(&PackFiles::built_in([(PACK, practice_toml(practice))]), ValidationLevel::Trusted)
        .pack
}

/// The exercise of that name in the library, or the generated one that it stands for.
pub fn find_exercise(library: &Library, name: &str) -> Option<Arc<crate::exercise::Exercise>> {
    library.find(name).cloned().or_else(|| practice_pack(&Practice::named(name)?)?.exercises.pop())
}
