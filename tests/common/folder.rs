//! A scratch folder in which programs are run, with its own saved work.
#![allow(dead_code)]

use std::path::{Path, PathBuf};
use std::process::Command;

pub const ATEQ: &str = env!("CARGO_BIN_EXE_ateq");

pub struct Folder(tempfile::TempDir);

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// In English and UTF-8, whatever the machine has.
    pub fn finish(&self, command: &mut Command) -> Run {
        let output = (command.current_dir(self.root()))
            .envs([("ATEQ_HOME", "home"), ("LC_ALL", "C.UTF-8"), ("USER", "login-1")])
            .env_remove("ATEQ_PACKS")
            .output()
            .unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Run { status: output.status.code().unwrap(), out, err }
    }

    /// A script in which `ateq` is the binary under test. `options` are the shell's, such as `-ec`.
    pub fn shell(&self, options: &str, script: &str) -> Run {
        let binaries = Path::new(ATEQ).parent().unwrap().display();
        let path = format!("{binaries}:{}", std::env::var("PATH").unwrap());
        self.finish(Command::new("sh").args([options, script]).env("PATH", path))
    }
}
