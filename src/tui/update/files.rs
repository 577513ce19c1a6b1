//! Import, export, handing in, and saving somewhere else.

use crate::classroom::HandIn;
use crate::exercise::Pack;
use crate::exercise::pack::PackFiles;
use crate::i18n::t;
use crate::notation::file::{ReadError, read_file};
use crate::notation::{Context, Document, Form, Format, Problem, formats};
use crate::platform::disk;
use crate::progress::{Store, spare_folder};
use crate::report;
use crate::tui::App;
use crate::tui::editor::{Editor, MOST_MEGABYTES};
use crate::tui::overlay::{Overlay, Page, Question, Topic};
use crate::tui::workspace::SaveTarget;
use std::path::{Path, PathBuf};

/// A file's content, and what to say once it is written.
pub struct Export {
    content: String,
    report: String,
}

/// A typed path; there is no shell here to expand `~`.
fn path_of(typed: &str) -> PathBuf {
    match (typed.trim().strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => typed.trim().into(),
    }
}

/// A file, `re:EXPRESSION` or `cond:CONDITION`.
pub fn read_document(
    name: &str,
    context: Context,
    warnings: &mut Vec<Problem>,
) -> Result<Document, ReadError> {
    match Format::of_prefix(name.trim()) {
        Some((format, text)) => format.read(text, context, warnings),
        None => Document::read(
            &read_file(&path_of(name), MOST_MEGABYTES)?,
            Format::of_name(name.trim()),
            context,
            warnings,
        ),
    }
    .map_err(ReadError::Text)
}

impl App {
    pub(super) fn import(&mut self, name: &str) {
        let (name, lang) = (name.to_owned(), self.lang);
        let failed = move |app: &mut App, name: &str, error: &ReadError| {
            app.ask_again(Topic::Import, name, report::read_error(lang, error))
        };
        if matches!(self.workspace.editor, Editor::Sheet(_) | Editor::Picks(_)) {
            let typed = name.clone();
            return self.start_job(
                move |_| read_file(&path_of(&typed), MOST_MEGABYTES),
                move |app, text| match text {
                    Ok(text) => app.paste(&text),
                    Err(error) => failed(app, &name, &error),
                },
            );
        }
        let (alphabet, plus) = (
            self.workspace.subject.alphabet().clone(),
            self.workspace.context(&Default::default()).plus,
        );
        let typed = name.clone();
        self.start_job(
            move |limit| {
                let mut warnings = Vec::new();
                read_document(&typed, Context { alphabet: &alphabet, plus, limit }, &mut warnings)
                    .map(|document| (document, warnings))
            },
            move |app, read| match read {
                Ok((document, warnings)) => {
                    app.take(document);
                    app.warn_of(&warnings);
                }
                Err(error) => failed(app, &name, &error),
            },
        );
    }

    pub(super) fn export_name(&self) -> String {
        let ending = match self.workspace.editor {
            Editor::Tables { ref tables, .. } if tables.len() == 1 => "jff",
            Editor::Text { form: Form::Expression, .. } => "re",
            Editor::Text { .. } => "gr",
            _ => "txt",
        };
        let stem = self.workspace.sink.path().file_stem().unwrap_or_default().to_string_lossy();
        format!("{stem}.{ending}")
    }

    /// The ending chooses the format; any other gets the answer's text form.
    pub(super) fn export(&mut self, name: &str) {
        let path = path_of(name);
        let format = Format::of_ending(name.trim());
        // A table's own text form is already a `.fa` file, and may be unfinished.
        let as_typed = format == Some(&formats::TABLE) && self.workspace.editor.table().is_some();
        let write = if as_typed { None } else { format.and_then(|format| format.write) };
        let content =
            match (write, self.workspace.machine.as_ref().filter(|machine| machine.has_initial)) {
                (None, _) => format!("{}\n", self.workspace.answer.trim_end()),
                (Some(write), Some(machine)) => write(&machine.automaton),
                (Some(_), None) => {
                    return self.ask_again(
                        Topic::Export,
                        name,
                        t!(self.lang, "notice-no-automaton"),
                    );
                }
            };
        self.offer_export(
            path.clone(),
            Export {
                content,
                report: t!(self.lang, "notice-written", path = path.display().to_string()),
            },
        );
    }

    fn offer_export(&mut self, path: PathBuf, export: Export) {
        if path.is_file() {
            self.overlay = Some(Overlay::Confirm(Question::Overwrite {
                path: path.display().to_string(),
                export,
            }));
        } else {
            self.write_export(&path, export);
        }
    }

    pub(super) fn write_export(&mut self, path: &Path, export: Export) {
        match disk::write_file(path, export.content.as_bytes()) {
            Ok(()) if export.report.contains('\n') => {
                self.overlay = Some(Overlay::Page(Page::new(
                    t!(self.lang, "title-hand-in"),
                    export.report,
                    true,
                )))
            }
            Ok(()) => self.tell(export.report),
            Err(error) => self.tell(t!(
                self.lang,
                "notice-file-error",
                path = path.display().to_string(),
                cause = report::io_error(self.lang, &error)
            )),
        }
    }

    fn collect(&self, student: &str) -> Option<HandIn> {
        Some(HandIn::collect(self.pack()?, &self.store, student))
    }

    pub(super) fn name_hand_in(&mut self, student: &str) {
        let student = student.trim().to_owned();
        self.save();
        // A hand-in is gathered from the disk, and would lack whatever is not there.
        if self.benches().any(|workspace| workspace.unsaved) {
            return self.tell(t!(self.lang, "notice-save-first"));
        }
        let Some(hand_in) = self.collect(&student).filter(|_| !student.is_empty()) else {
            return self.ask(Topic::Student, student);
        };
        self.store.change_preferences(|preferences| preferences.student = Some(student.clone()));
        self.ask(Topic::HandIn { student }, hand_in.file_name());
    }

    pub(super) fn hand_in(&mut self, student: &str, name: &str) {
        let Some(hand_in) = self.collect(student) else { return };
        let path = std::path::absolute(path_of(name)).unwrap_or_else(|_| path_of(name));
        let origin = |pack: &Pack| PackFiles::open(pack.path.as_ref()?).ok();
        if self.library.added().any(|pack| origin(pack).is_some_and(|it| it.would_read(&path))) {
            let complaint = t!(self.lang, "author-inside-pack", path = name);
            return self.ask_again(Topic::HandIn { student: student.to_owned() }, name, complaint);
        }
        let report = t!(
            self.lang,
            "page-hand-in",
            path = path.display().to_string(),
            unanswered = hand_in.unanswered,
            unreadable = hand_in.unreadable
        );
        let slips = (!hand_in.malformed.is_empty())
            .then(|| t!(self.lang, "class-malformed", ids = hand_in.malformed));
        let report = [report].into_iter().chain(slips).collect::<Vec<_>>().join("\n\n");
        self.offer_export(path, Export { content: hand_in.text(), report });
    }

    /// Copies the saved work to another folder, and goes on there.
    pub fn move_store(&mut self, folder: &Path) -> std::io::Result<()> {
        let store = Store::at(std::path::absolute(folder)?);
        self.store.copy_to(&store)?;
        self.parked
            .iter_mut()
            .chain([&mut self.workspace])
            .for_each(|workspace| workspace.move_to(&store));
        self.store = store;
        self.save();
        Ok(())
    }

    /// How to find the work again after a move.
    fn whereabouts(&self) -> String {
        let path = self.store.root().display().to_string();
        let moved =
            t!(self.lang, "notice-moved", path = path, command = self.store.start_command());
        match &self.workspace.sink {
            SaveTarget::File(file) => {
                let written =
                    t!(self.lang, "notice-written", path = file.path.display().to_string());
                format!("{written}\n{moved}")
            }
            SaveTarget::WorkFile(_) => moved,
        }
    }

    pub(super) fn save_elsewhere(&mut self, folder: &str) {
        if folder.trim().is_empty() {
            return self.ask(Topic::Folder, spare_folder().display().to_string());
        }
        match self.move_store(&path_of(folder)) {
            Ok(()) if self.workspace.unsaved => {}
            Ok(()) => self.tell(self.whereabouts()),
            Err(error) => {
                self.ask_again(Topic::Folder, folder, report::io_error(self.lang, &error))
            }
        }
    }

    /// As the tutor ends: puts work that could not be saved wherever it can, and says where, or else what it was.
    pub fn rescue(&mut self) -> Option<String> {
        self.save();
        self.benches().find(|workspace| workspace.unsaved)?;
        let (usual, spare) = (self.store.clone(), spare_folder());
        let texts = self.benches().filter(|workspace| workspace.unsaved).map(|workspace| {
            let kept = workspace.work.kept.iter().map(|kept| format!("\n{}", kept.answer));
            let path = workspace.sink.path().display();
            format!("\n# {path}\n{}{}", workspace.answer, kept.collect::<String>())
        });
        let texts: String = texts.collect();
        if self.move_store(&spare).is_ok() && self.benches().all(|workspace| !workspace.unsaved) {
            self.store.stand_in_for(&usual);
            return Some(self.whereabouts());
        }
        Some(t!(self.lang, "notice-copy-this") + &texts)
    }
}
