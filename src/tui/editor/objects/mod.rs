//! The editor of several named objects, one above the other, each in the editor of its own form.

mod view;

use super::command::{self, EditorCommand, Run};
use super::table::TableEditor;
use super::text::TextEditor;
use super::{
    ClickTarget, Cursor, DocumentEditor, EditError, Editor, EditorContext, SolutionText,
    UnconfirmedInput, WantedWidth,
};
use crate::automata::Alphabet;
use crate::exercise::{MeaningColumn, Object, ObjectForm, TABLE_BREAK, TableRules, split_objects};
use crate::i18n::{Lang, t};
use crate::notation::{Form, Problem};
use crate::tui::Key;
use crate::tui::action::{Action, Command, EditMode, edit_command};
use crate::tui::widgets::{Canvas, Region};

pub struct ObjectsEditor {
    /// Never empty.
    objects: Vec<Object>,
    editors: Vec<Box<dyn Editor>>,
    alphabet: Alphabet,
    current: usize,
    /// The last object other than a word that had the cursor. The tape and the diagram are about it.
    drawn: Option<usize>,
}

static COMMANDS: &[EditorCommand<ObjectsEditor>] = &[EditorCommand {
    command: edit_command("object", &[Key::Ctrl('g')], EditMode::FocusEditor, |lang| {
        t!(lang, "action-next-object")
    })
    .footer(7),
    available: |editor| editor.objects.len() > 1,
    run: Run::Always(|editor| editor.go_to((editor.current + 1) % editor.objects.len())),
}];

fn editor_for(object: &Object, alphabet: &Alphabet) -> Box<dyn Editor> {
    let table = |sets| {
        let rules = TableRules {
            sets,
            epsilon: sets,
            own_alphabet: false,
            meanings: MeaningColumn::Never,
            ..TableRules::FREE
        };
        Box::new(TableEditor::new(1, rules, alphabet))
    };
    match object.form {
        ObjectForm::Dfa => table(false),
        ObjectForm::Nfa => table(true),
        ObjectForm::Regex => Box::new(TextEditor::new(Form::Expression)),
        ObjectForm::Grammar => Box::new(TextEditor::new(Form::Grammar)),
        ObjectForm::Word => Box::new(TextEditor::for_word()),
    }
}

impl ObjectsEditor {
    pub fn new(objects: Vec<Object>, alphabet: &Alphabet) -> ObjectsEditor {
        let editors = objects.iter().map(|object| editor_for(object, alphabet)).collect();
        let drawn = objects.iter().position(|object| object.form != ObjectForm::Word);
        ObjectsEditor { objects, editors, alphabet: alphabet.clone(), current: 0, drawn }
    }

    fn editor(&self) -> &dyn Editor {
        self.editors[self.current].as_ref()
    }

    fn editor_mut(&mut self) -> &mut dyn Editor {
        self.editors[self.current].as_mut()
    }

    fn go_to(&mut self, index: usize) {
        self.current = index.min(self.objects.len() - 1);
        if self.objects[self.current].form != ObjectForm::Word {
            self.drawn = Some(self.current);
        }
    }

    fn is_at_last(&self) -> bool {
        self.current + 1 == self.objects.len()
    }

    /// Each ends with a line break.
    fn texts(&self) -> Vec<String> {
        let text = |(object, typed): (&Object, String)| match object.form {
            ObjectForm::Dfa | ObjectForm::Nfa => typed,
            _ => typed + "\n",
        };
        self.objects.iter().zip(self.editors.iter().map(|editor| editor.text())).map(text).collect()
    }

    /// Each object under its name, for reading.
    fn labelled(&self, texts: &[String]) -> String {
        let labelled = |(object, text): (&Object, &String)| {
            let separator = if object.form.is_one_line() { ' ' } else { '\n' };
            format!("{}:{separator}{}\n", object.name, text.trim_matches('\n'))
        };
        self.objects.iter().zip(texts).map(labelled).collect()
    }

    fn split(&self, text: &str) -> Result<Vec<String>, Problem> {
        split_objects(text, &self.objects, &self.alphabet)
    }
}

fn joined(texts: &[String]) -> String {
    texts.join(&format!("{TABLE_BREAK}\n"))
}

impl Editor for ObjectsEditor {
    fn text(&self) -> String {
        joined(&self.texts())
    }

    fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        let (mut editors, mut warnings) = (Vec::new(), Vec::new());
        for (object, text) in self.objects.iter().zip(self.split(text)?) {
            let mut editor = editor_for(object, &self.alphabet);
            // A table keeps the lines above it, so that a problem in it has the line of the whole text.
            let is_table = object.form.language_form() == Some(Form::Table);
            warnings.extend(editor.load(if is_table {
                &text
            } else {
                text.trim_start_matches('\n')
            })?);
            if let Some(editor) = editor.as_document_mut() {
                editor.opened(&Vec::new);
            }
            editors.push(editor);
        }
        self.editors = editors;
        Ok(warnings)
    }

    fn solution_text(&self, _: Lang, solution: &str) -> SolutionText {
        SolutionText::Aligned(
            self.split(solution).map_or(solution.to_owned(), |texts| self.labelled(&texts)),
        )
    }

    /// Up and Down go on to the next object where they can go no further in this one.
    fn handle_key(&mut self, key: &Key) -> Result<(), EditError> {
        let (row, is_one_line) =
            (self.editor().cursor().row, self.objects[self.current].form.is_one_line());
        let was_typing = self.editor_mut().unconfirmed_input().is_some();
        if *key == Key::Enter && is_one_line {
            self.go_to(self.current + 1);
            return Ok(());
        }
        self.editor_mut().handle_key(key)?;
        match key {
            _ if was_typing || self.editor().cursor().row != row => {}
            Key::Up => self.go_to(self.current.saturating_sub(1)),
            Key::Down => self.go_to(self.current + 1),
            _ => {}
        }
        Ok(())
    }

    fn takes_text(&self) -> bool {
        self.editor().takes_text()
    }

    fn unconfirmed_input(&mut self) -> Option<&mut dyn UnconfirmedInput> {
        self.editor_mut().unconfirmed_input()
    }

    /// Enter checks only from the last object.
    fn commands(&self) -> Vec<Command> {
        let mut commands = self.editor().commands();
        commands.retain(|command| {
            self.is_at_last() || !matches!(command.action(), Some(Action::Check))
        });
        commands.extend(command::available(COMMANDS, self));
        commands
    }

    fn run_command(&mut self, name: &str) -> Result<(), EditError> {
        self.editor_mut().run_command(name)?;
        command::run(COMMANDS, self, name)
    }

    fn cursor(&self) -> Cursor {
        Cursor { part: self.current, ..self.editor().cursor() }
    }

    fn set_cursor(&mut self, cursor: Cursor) {
        self.go_to(cursor.part);
        self.editor_mut().set_cursor(Cursor { part: 0, ..cursor });
    }

    /// A paste of several objects replaces them all, and any other is for the current one.
    fn answer_from_paste(&self, text: &str) -> Option<String> {
        let filled = |texts: Vec<String>| texts.iter().filter(|it| !it.trim().is_empty()).count();
        if self.split(text).map(filled) != Ok(1) {
            return Some(text.to_owned());
        }
        let mut texts = self.texts();
        texts[self.current] = self.editor().answer_from_paste(text)?.trim_end().to_owned() + "\n";
        Some(joined(&texts))
    }

    fn pasted_character(&self, key: &Key) -> Option<char> {
        self.editor().pasted_character(key)
    }

    fn file_ending(&self) -> &'static str {
        "txt"
    }

    fn as_document(&self) -> Option<&dyn DocumentEditor> {
        self.editors[self.drawn?].as_document()
    }

    fn as_document_mut(&mut self) -> Option<&mut dyn DocumentEditor> {
        self.editors[self.drawn?].as_document_mut()
    }

    fn title(&self, lang: Lang) -> String {
        t!(
            lang,
            "editor-objects-title",
            name = self.objects[self.current].name,
            form = self.editor().title(lang)
        )
    }

    fn guide(&self, lang: Lang) -> String {
        format!("{}\n\n{}", t!(lang, "editor-objects-guide"), self.editor().guide(lang))
    }

    fn wanted_width(&self, region: &Region) -> WantedWidth {
        view::wanted_width(self, region)
    }

    fn wanted_height(&self, region: &Region, width: usize) -> usize {
        view::wanted_height(self, region, width)
    }

    fn scroll_into_view(&mut self, region: &Region, context: &EditorContext) {
        view::scroll(self, region, context);
    }

    fn draw(
        &self,
        canvas: &mut Canvas,
        context: &EditorContext,
        targets: &mut Vec<ClickTarget>,
    ) -> bool {
        view::draw(self, canvas, context, targets)
    }

    fn plain_answer(&self, _: Lang) -> String {
        self.labelled(&self.texts())
    }

    fn plain_instructions(&self, lang: Lang) -> String {
        t!(lang, "editor-objects-plain", name = self.objects[0].name)
    }

    fn plain_command(&mut self, verb: &str, arguments: &str) -> Option<Result<(), EditError>> {
        self.editor_mut().plain_command(verb, arguments)
    }
}
