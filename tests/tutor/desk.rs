//! A student's folder, and ways to start ateq in it and to see what it has saved.

use crate::folder::Folder;
use crate::terminal::{CommandBuilder, Terminal, command, ctrl};
use std::io::Write;
use std::process::{Command, Output, Stdio};

pub use crate::folder::ATEQ;

/// With single spaces, and a line's end as ` / `.
pub fn squeezed(text: &str) -> String {
    let line = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    text.lines().map(line).collect::<Vec<_>>().join(" / ")
}

pub struct Desk(Folder);

impl std::ops::Deref for Desk {
    type Target = Folder;

    fn deref(&self) -> &Folder {
        &self.0
    }
}

impl Desk {
    pub fn new() -> Desk {
        Desk(Folder::new())
    }

    /// Empty if there is no such file.
    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    pub fn command(&self, arguments: &str) -> CommandBuilder {
        let mut command = command(ATEQ, self.root());
        command.args(arguments.split_whitespace());
        command
    }

    /// A shell script, in which `$0` is ateq.
    pub fn script(&self, script: &str) -> CommandBuilder {
        let mut command = command("sh", self.root());
        command.args(["-c", script, ATEQ]);
        command
    }

    /// The tutor, once it has drawn its first screen.
    pub fn tutor(&self, arguments: &str) -> Terminal {
        Terminal::ready(self.command(arguments))
    }

    /// With pipes for a terminal.
    pub fn piped(&self, arguments: &str) -> Command {
        let mut piped = Command::new(ATEQ);
        piped.args(arguments.split_whitespace()).current_dir(self.root());
        piped.env_clear().envs(self.command("").iter_extra_env_as_str());
        piped.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        piped
    }

    pub fn run(&self, arguments: &str, input: &str) -> Output {
        let mut child = self.piped(arguments).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        child.wait_with_output().unwrap()
    }

    /// What a run that must succeed prints.
    #[track_caller]
    pub fn output(&self, arguments: &str, input: &str) -> String {
        let output = self.run(arguments, input);
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// The file of an exercise's saved work.
    pub fn work(&self, exercise: &str) -> toml::Table {
        self.read(&format!("home/work/{exercise}.toml")).parse().unwrap()
    }

    /// The saved answer, [`squeezed`].
    pub fn answer(&self, exercise: &str) -> String {
        squeezed(self.work(exercise).get("answer").map_or("", |answer| answer.as_str().unwrap()))
    }

    /// The answers kept beside it, [`squeezed`].
    pub fn kept(&self, exercise: &str) -> Vec<String> {
        let work = self.work(exercise);
        let kept = work.get("kept").into_iter().flat_map(|kept| kept.as_array().unwrap());
        kept.map(|kept| squeezed(kept["answer"].as_str().unwrap())).collect()
    }
}

impl Terminal {
    #[track_caller]
    pub fn ready(command: CommandBuilder) -> Terminal {
        let mut terminal = Terminal::start(command);
        terminal.wait_until("a footer", |terminal| {
            terminal.screen().rows(0, 80).last().is_some_and(|row| !row.trim().is_empty())
        });
        terminal
    }

    /// Runs the menu's command of that name.
    pub fn menu(&mut self, name: &str) -> &mut Terminal {
        self.send(format!("{}{name}\r", ctrl('p')))
    }

    #[track_caller]
    pub fn quit(&mut self) {
        assert!(self.send(ctrl('c')).wait_for_exit().success(), "{}", self.text());
    }
}
