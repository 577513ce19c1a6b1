//! A scratch folder in which the real binary is run, shared by the tests of authoring and grading.

#[path = "../common/folder.rs"]
mod folder;

pub use folder::Folder as Desk;

use folder::{ATEQ, Run};
use serde_json::Value;
use std::process::Command;

pub const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/format-1");

impl Desk {
    /// The arguments are separated by spaces, and `@` stands for the fixtures' folder.
    pub fn ateq(&self, arguments: &str) -> Run {
        let arguments = arguments.split(' ').map(|argument| argument.replace('@', FIXTURES));
        self.finish(Command::new(ATEQ).args(arguments))
    }

    #[track_caller]
    pub fn ok(&self, arguments: &str) -> String {
        let run = self.ateq(arguments);
        assert_eq!(run.status, 0, "{arguments}: {}", run.err);
        run.out
    }

    #[track_caller]
    pub fn json(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.ok(&format!("{arguments} --json"))).unwrap()
    }

    #[track_caller]
    pub fn refuses(&self, arguments: &str, message: &str) {
        let run = self.ateq(arguments);
        assert!(run.status == 2 && run.err.contains(message), "{}: {}", run.status, run.err);
    }

    /// Saves an answer as the tutor does.
    pub fn save(&self, exercise: &str, answer: &str) {
        let work = toml::toml! { format = 1  tutor = "test"  answer = answer  [end] };
        self.write(&format!("home/work/{exercise}.toml"), work.to_string());
    }
}

pub fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or("-")
}
