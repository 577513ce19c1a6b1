//! Checking, hints and the model answer.

use crate::exercise::Verdict;
use crate::i18n::t;
use crate::tui::app::App;
use crate::tui::overlay::{GameScreen, Overlay, Page};

impl App {
    pub(super) fn check(&mut self) {
        let Some(exercise) = self.workspace.exercise().cloned() else { return };
        let (answer, judged) = (self.workspace.answer.clone(), exercise.clone());
        let is_new =
            self.workspace.feedback.report().is_none() && self.workspace.work.answer.is_some();
        self.start_job(
            move |limit| judged.check(answer.as_str(), limit),
            move |app, outcome| {
                if is_new && outcome.as_ref().is_ok_and(|report| report.verdict == Verdict::Wrong) {
                    app.store
                        .change_preferences(|preferences| preferences.remember_mistake(&exercise));
                }
                app.workspace.record_verdict(outcome);
            },
        );
    }

    /// The first hint for an answer that has not been checked is its counterexample.
    pub(super) fn hint(&mut self) {
        let feedback = &self.workspace.feedback;
        if self.workspace.work.answer.is_some() && (feedback.stale || feedback.outcome.is_none()) {
            self.check();
        } else if !self.workspace.show_next_hint() {
            self.notify(t!(self.lang, "notice-no-hints"));
        }
    }

    pub(super) fn start_game(&mut self) {
        let game = self.workspace.exercise().and_then(|exercise| exercise.game());
        self.overlay = game.map(|game| Overlay::Game(Box::new(GameScreen::new(game))));
    }

    pub(super) fn show_proof(&mut self) {
        let (Some(exercise), Some(report)) =
            (self.workspace.exercise().cloned(), self.workspace.feedback.report().cloned())
        else {
            return;
        };
        let answer = self.workspace.answer.clone();
        self.start_job(
            move |limit| exercise.proof(answer.as_str(), &report, limit),
            |app, proof| {
                if proof.is_empty() {
                    return app.notify(t!(app.lang, "check-no-proof"));
                }
                let paragraphs: Vec<String> = proof.iter().map(|it| app.lang.say(it)).collect();
                let page = Page::new(t!(app.lang, "title-proof"), paragraphs.join("\n\n"));
                app.overlay = Some(Overlay::Page(page));
            },
        );
    }

    pub(super) fn show_solution(&mut self) {
        let Some(exercise) = self.workspace.exercise() else { return };
        let Some(solution) = exercise.solution() else {
            return self.notify(t!(self.lang, "no-solution"));
        };
        if let Some(model) = self.model_workspace(&solution) {
            self.overlay = Some(Overlay::ModelAnswer { model, solution });
            return;
        }
        let shown = self.workspace.editor.solution_text(self.lang, &solution);
        let page = Page::offering(t!(self.lang, "title-solution"), shown, solution);
        self.overlay = Some(Overlay::Page(page));
    }
}
