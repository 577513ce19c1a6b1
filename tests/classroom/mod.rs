//! A scratch folder in which the real binary is run, shared by the tests of authoring and grading.

use serde_json::Value;
use std::path::PathBuf;
use std::process::Command;

pub const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/format-1");

pub struct Desk(tempfile::TempDir);

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Desk {
    pub fn new() -> Desk {
        Desk(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn run(&self, command: &mut Command) -> Run {
        let output = (command.current_dir(self.0.path()))
            .envs([("ATEQ_HOME", "home"), ("LC_ALL", "en_GB.UTF-8"), ("USER", "login-1")])
            .env_remove("ATEQ_PACKS")
            .output()
            .unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        Run { status: output.status.code().unwrap(), out, err }
    }

    /// The arguments are parted by spaces, and `@` stands for the fixtures' folder.
    pub fn ateq(&self, arguments: &str) -> Run {
        let arguments = arguments.split(' ').map(|argument| argument.replace('@', FIXTURES));
        self.run(Command::new(env!("CARGO_BIN_EXE_ateq")).args(arguments))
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
        let work = toml::toml! { format = 1  writer = "test"  answer = answer };
        self.write(&format!("home/work/{exercise}.toml"), work.to_string());
    }
}

pub fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or("-")
}
