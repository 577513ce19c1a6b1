//! Holds the schema to the reader: its keys, their types, their values and the kinds that take them.

use super::{COMMON_KEYS, PackErrorKind, PackFiles, SCHEMA, ValidationLevel, read_pack};
use crate::exercise::fields::ValueType;
use crate::exercise::kinds::KINDS;
use serde_json::Value as Json;
use std::collections::BTreeSet;
use std::path::Path;
use toml::{Table, Value};

/// A pack that uses every key: that of the first release, and a file for each key or kind added since.
fn fixture() -> PackFiles {
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    let mut pack = PackFiles::open(&fixtures.join("format-1/pack")).unwrap();
    let mut later: Vec<_> = fixtures.join("later-keys").read_dir().unwrap().flatten().collect();
    later.sort_by_key(|file| file.path());
    for file in later {
        pack.files.extend(PackFiles::open(&file.path()).unwrap().files);
    }
    pack
}

fn resolved<'a>(schema: &'a Json, node: &'a Json) -> &'a Json {
    node["$ref"].as_str().map_or(node, |path| schema.pointer(&path[1..]).unwrap())
}

/// A table of the fixture, as a key and perhaps an index for each level, and what the schema says of it.
type Site<'a> = (Vec<(String, Option<usize>)>, &'a Json);

fn sites<'a>(schema: &'a Json, site: Site<'a>, table: &Table) -> Vec<Site<'a>> {
    // The keys of such a table are the author's own.
    if site.1["properties"].is_null() {
        return Vec::new();
    }
    let mut all = vec![site.clone()];
    for (key, value) in table {
        let node = resolved(schema, &site.1["properties"][key]);
        let inner: Vec<_> = match value {
            Value::Array(items) => {
                items.iter().enumerate().map(|(at, it)| (Some(at), it)).collect()
            }
            _ => vec![(None, value)],
        };
        for (index, value) in inner {
            let node = if index.is_some() { resolved(schema, &node["items"]) } else { node };
            let node = node["anyOf"].get(1).map_or(node, |table| resolved(schema, table));
            let path = [site.0.clone(), vec![(key.clone(), index)]].concat();
            all.extend(
                value.as_table().into_iter().flat_map(|t| sites(schema, (path.clone(), node), t)),
            );
        }
    }
    all
}

/// The fixture as one table, with just the exercise that a site is in.
struct Trial {
    whole: Table,
}

impl Trial {
    fn new() -> Trial {
        let mut files = fixture().files.into_iter().map(|file| file.text.parse::<Table>().unwrap());
        let mut whole = files.next().unwrap();
        let more = files.flat_map(|file| file["exercise"].as_array().unwrap().clone());
        whole["exercise"].as_array_mut().unwrap().extend(more);
        Trial { whole }
    }

    /// The errors once a key is set or removed, and the kind of the exercise that the site is.
    fn errors(
        &self,
        site: &Site,
        key: &str,
        value: Option<Value>,
    ) -> (Vec<PackErrorKind>, Option<Value>) {
        let mut whole = self.whole.clone();
        let table = site.0.iter().fold(&mut whole, |table, (key, index)| {
            let value = &mut table[key];
            if let Some(index) = index { &mut value[*index] } else { value }.as_table_mut().unwrap()
        });
        let kind = table.get("kind").cloned();
        table.remove(key);
        table.extend(value.map(|value| (key.to_owned(), value)));
        if let Some(exercises) = whole.get_mut("exercise").and_then(Value::as_array_mut) {
            let own = site.0.first().filter(|(key, _)| key == "exercise").and_then(|(_, at)| *at);
            *exercises = vec![exercises[own.unwrap_or(0)].clone()];
        }
        let origin =
            PackFiles { path: fixture().path, ..PackFiles::of_text("trial", whole.to_string()) };
        (
            read_pack(&origin, ValidationLevel::Load).errors.into_iter().map(|f| f.kind).collect(),
            kind,
        )
    }

    /// The keys that the reader looks for at a site, which it lists when it meets an unknown one.
    fn known_keys(&self, site: &Site) -> (Vec<String>, Option<Value>) {
        let (errors, kind) = self.errors(site, "?", Some(true.into()));
        let known = errors.iter().find_map(|error| match error {
            PackErrorKind::UnknownKey { key, known, .. } if key == "?" => Some(known),
            _ => None,
        });
        (known.unwrap().split(", ").map(str::to_owned).collect(), kind)
    }
}

fn wanted(node: &Json) -> ValueType {
    match node["type"].as_str().or(node["type"][0].as_str()) {
        Some("string") => ValueType::String,
        Some("integer") => ValueType::Count,
        Some("number") => ValueType::Number,
        Some("boolean") => ValueType::Flag,
        Some("array") => ValueType::List,
        Some(_) => ValueType::Table,
        None => ValueType::Text,
    }
}

#[test]
fn the_schema_has_just_the_keys_that_the_reader_looks_for() {
    let schema: Json = serde_json::from_str(SCHEMA).unwrap();
    let tables = schema["definitions"].as_object().unwrap().values().chain([&schema]);
    let keys =
        tables.filter_map(|table| table["properties"].as_object()).flat_map(|keys| keys.keys());
    assert_eq!(read_pack(&fixture(), ValidationLevel::Audit).errors, []);
    let trial = Trial::new();
    let sites = sites(&schema, (Vec::new(), &schema), &trial.whole);
    let asked: BTreeSet<String> = sites.iter().flat_map(|site| trial.known_keys(site).0).collect();
    assert_eq!(asked, keys.cloned().collect());
}

#[test]
fn each_kind_declares_just_the_keys_that_it_reads() {
    let (schema, trial) = (serde_json::from_str::<Json>(SCHEMA).unwrap(), Trial::new());
    let sites = sites(&schema, (Vec::new(), &schema), &trial.whole);
    let known: Vec<_> = sites.iter().map(|site| trial.known_keys(site)).collect();
    for kind in KINDS {
        let of_kind = known.iter().filter(|(_, name)| *name == Some(kind.name.into()));
        let read: BTreeSet<&str> = of_kind.flat_map(|(keys, _)| keys).map(String::as_str).collect();
        let declared = COMMON_KEYS.iter().chain(kind.keys).map(|key| key.name()).collect();
        assert_eq!(read, declared, "{}", kind.name);
    }
}

#[test]
fn the_schema_gives_each_key_the_place_type_and_values_that_the_reader_wants() {
    let (schema, trial) = (serde_json::from_str::<Json>(SCHEMA).unwrap(), Trial::new());
    let date = Value::Datetime("2000-01-01".parse().unwrap());
    let (mut declared, mut read) = (BTreeSet::new(), BTreeSet::new());
    for site in sites(&schema, (Vec::new(), &schema), &trial.whole) {
        let table = site.0.last().map_or("", |(key, _)| key).to_owned();
        for (key, node) in site.1["properties"].as_object().unwrap() {
            let node = resolved(&schema, node);
            declared.insert((table.clone(), key));
            let (errors, kind) = trial.errors(&site, key, Some(date.clone()));
            let Some(found) = errors.iter().find_map(|error| match error {
                PackErrorKind::WrongType { key: named, wanted } if named == key => Some(*wanted),
                _ => None,
            }) else {
                continue;
            };
            read.insert((table.clone(), key));
            // The reader calls one translation a text too.
            assert!(
                found == wanted(node) || site.1["properties"]["en"].is_object(),
                "{table}.{key}"
            );
            if let Some(kinds) =
                site.1["dependencies"][key]["properties"]["kind"]["enum"].as_array()
            {
                assert!(kinds.contains(&kind.unwrap().as_str().unwrap().into()), "{key}");
            }
            if let Some(values) = node["enum"].as_array() {
                let known = values.iter().flat_map(Json::as_str).collect::<Vec<_>>().join(", ");
                let error = PackErrorKind::UnknownValue { value: "?".to_owned(), known };
                assert!(trial.errors(&site, key, Some("?".into())).0.contains(&error), "{key}");
            }
        }
        for key in site.1["required"].as_array().into_iter().flatten().flat_map(Json::as_str) {
            let error = PackErrorKind::MissingKey { key: key.to_owned() };
            assert!(trial.errors(&site, key, None).0.contains(&error), "{table}.{key}");
        }
    }
    assert_eq!(declared, read);
}
