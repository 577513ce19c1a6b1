//! Replaces the answer with a file, a given or an algorithm's result.

use super::typed_path::{read_document, read_text};
use crate::i18n::t;
use crate::notation::file::ReadError;
use crate::notation::meanings::split_meanings;
use crate::notation::{Context, Document, Form};
use crate::report;
use crate::tui::app::App;
use crate::tui::overlay::PromptKind;

impl App {
    pub(super) fn import(&mut self, name: &str) {
        if self.workspace.editor.as_document().is_some() {
            self.import_any_format(name.to_owned());
        } else {
            self.import_text_form(name.to_owned());
        }
    }

    fn import_text_form(&mut self, name: String) {
        let file = name.clone();
        self.start_job(
            move |_| read_text(&file),
            move |app, text| match text {
                Ok(text) => app.load_or_open_as_text(&text),
                Err(error) => app.import_failed(&name, &error),
            },
        );
    }

    fn import_any_format(&mut self, name: String) {
        let subject = &self.workspace.subject;
        let (alphabet, plus) =
            (subject.alphabet().clone(), subject.context(&Default::default()).plus);
        let file = name.clone();
        self.start_job(
            move |limit| {
                let mut warnings = Vec::new();
                let context = Context { alphabet: &alphabet, plus, limit };
                let document = read_document(&file, context, &mut warnings)?;
                let with_meanings = read_text(&file).ok().filter(|text| {
                    document.form() == Form::Table && !split_meanings(text).1.is_empty()
                });
                Ok((document, with_meanings, warnings))
            },
            move |app, read| match read {
                // A document holds no meanings, so such a table is taken as it is written.
                Ok((_, Some(text), _)) => app.load_or_open_as_text(&text),
                Ok((document, None, warnings)) => {
                    app.import_document(document);
                    app.report_warnings(&warnings);
                }
                Err(error) => app.import_failed(&name, &error),
            },
        );
    }

    fn import_failed(&mut self, name: &str, error: &ReadError) {
        self.ask_again(PromptKind::Import, name, report::read_error(self.lang, error));
    }

    pub(super) fn import_document(&mut self, document: Document) {
        if !self.workspace.can_import(&document) {
            return self.notify(t!(self.lang, "notice-other-form"));
        }
        let imported = self.workspace.import(document);
        self.report_replacement(imported.map(|()| Vec::new()));
    }
}
