//! Holds the catalogues level with each other and with the code.

use super::{Lang, brazil, catalogue};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// Each message's name, with the variables that it uses.
fn messages(lang: Lang) -> BTreeMap<String, BTreeSet<String>> {
    let mut messages = BTreeMap::<String, BTreeSet<String>>::new();
    let mut current = String::new();
    for source in catalogue::sources(lang) {
        if let Err((_, errors)) = fluent_bundle::FluentResource::try_new(source.to_owned()) {
            panic!(
                "{lang:?}: {:?}",
                errors.iter().map(|e| &source[e.slice.clone().unwrap()]).collect::<Vec<_>>()
            );
        }
        for line in source.lines().filter(|line| !line.starts_with('#')) {
            if line.starts_with(|c: char| c.is_ascii_lowercase()) {
                current = line.split(' ').next().unwrap().to_owned();
                assert!(
                    messages.insert(current.clone(), BTreeSet::new()).is_none(),
                    "{current} is defined twice"
                );
            }
            for variable in line.split('$').skip(1) {
                let name: String = variable
                    .chars()
                    .take_while(|c| c.is_ascii_alphanumeric() || *c == '_')
                    .collect();
                messages.get_mut(&current).unwrap().extend((!name.is_empty()).then_some(name));
            }
        }
    }
    messages
}

fn sources(folder: &Path) -> Vec<String> {
    let read = |path: &Path| {
        if path.is_dir() { sources(path) } else { vec![std::fs::read_to_string(path).unwrap()] }
    };
    std::fs::read_dir(folder).unwrap().flat_map(|entry| read(&entry.unwrap().path())).collect()
}

fn kebab(name: &str) -> String {
    let spaced = name
        .chars()
        .flat_map(|c| c.is_uppercase().then_some('-').into_iter().chain(c.to_lowercase()));
    spaced.skip(1).collect()
}

/// The messages that the code asks for, each with the variables that it supplies.
fn wanted() -> BTreeMap<String, String> {
    let mut wanted = BTreeMap::new();
    for source in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")) {
        for item in syn::parse_file(&source).unwrap().items {
            let syn::Item::Enum(item) = item else { continue };
            let mut attributes = item
                .attrs
                .iter()
                .filter_map(|a| Some(a.meta.require_list().ok()?.tokens.to_string()));
            let Some(tag) = attributes.find(|tokens| tokens.starts_with("tag = ")) else {
                continue;
            };
            for variant in item.variants {
                // Such a variant only passes on another enum's message.
                let is_untagged = |attribute: &syn::Attribute| {
                    attribute
                        .meta
                        .require_list()
                        .is_ok_and(|list| list.tokens.to_string() == "untagged")
                };
                if variant.attrs.iter().any(is_untagged) {
                    continue;
                }
                let fields = variant
                    .fields
                    .iter()
                    .flat_map(|field| &field.ident)
                    .map(|f| format!(" {f} = {f}_count = "));
                wanted.insert(
                    format!(
                        "{}-{}",
                        tag.split('"').nth(1).unwrap(),
                        kebab(&variant.ident.to_string())
                    ),
                    fields.collect(),
                );
            }
        }
        let code: Vec<&str> =
            source.lines().map(str::trim).filter(|line| !line.starts_with("//")).collect();
        let code = code.join(" ");
        for (at, call) in code.match_indices(concat!("t", "!(")) {
            if !code[..at].ends_with(|c: char| c.is_alphanumeric()) {
                let mut parts = code[at + call.len()..].splitn(3, '"').skip(1);
                let (key, rest) = (parts.next().unwrap(), parts.next().unwrap());
                let arguments = &rest[..rest.find(';').unwrap_or(rest.len())];
                wanted.insert(
                    key.to_owned(),
                    format!("{arguments} {}", arguments.replace(" = ", "_count = ")),
                );
            }
        }
    }
    wanted
}

#[test]
fn the_catalogues_hold_just_the_messages_that_the_code_asks_for() {
    let wanted = wanted();
    for lang in Lang::ALL {
        let messages = messages(lang);
        let unused: Vec<_> = messages.keys().filter(|key| !wanted.contains_key(*key)).collect();
        let missing: Vec<_> = wanted
            .keys()
            .filter(|key| lang != Lang::PtBr && !messages.contains_key(*key))
            .collect();
        assert!(
            unused.is_empty() && missing.is_empty(),
            "{lang:?}: unused {unused:?}, missing {missing:?}"
        );
        for (key, variables) in &messages {
            for variable in variables {
                assert!(
                    wanted[key].contains(&format!(" {variable} = ")),
                    "{lang:?}: {key} is not given ${variable}"
                );
            }
        }
    }
}

#[test]
fn portuguese_leaves_out_no_variable_that_english_shows() {
    let portuguese = messages(Lang::Pt);
    for (key, variables) in messages(Lang::En) {
        let shown = variables.into_iter().filter(|name| !name.ends_with("count"));
        let lost: Vec<_> = shown
            .filter(|name| portuguese.get(&key).is_some_and(|used| !used.contains(name)))
            .collect();
        assert!(lost.is_empty(), "{key} loses {lost:?}");
    }
}

#[test]
fn brazilian_terms_replace_whole_phrases_and_keep_capitals() {
    assert_eq!(
        brazil::adapt(
            "Autómato: as transições ε do AFND levam a um estado de aceitação; aguardar."
        ),
        "Autômato: os movimentos vazios do AFN levam a um estado final; aguardar."
    );
}
