//! Starts, awaits and cancels the app's one job.

use crate::automata::Limit;
use crate::i18n::t;
use crate::report;
use crate::tui::Key;
use crate::tui::app::App;
use crate::tui::job::Job;
use std::time::Duration;

impl App {
    pub fn start_job<T: Send + 'static>(
        &mut self,
        work: impl FnOnce(&Limit) -> T + Send + 'static,
        finish: impl FnOnce(&mut App, T) + Send + 'static,
    ) {
        /// Most work ends within this, and so is never shown as running.
        const SHORT_WAIT: Duration = Duration::from_millis(100);
        match Job::start(work, finish) {
            Ok(job) => self.job = Some(job),
            Err(error) => self.notify(report::io_error(self.lang, &error)),
        }
        self.await_job(SHORT_WAIT);
    }

    /// If the job ends within this time, applies its result and then the keys that waited for it.
    pub fn await_job(&mut self, timeout: Duration) {
        let Some(job) = self.job.take() else { return };
        match job.wait(timeout) {
            Some(finish) => {
                finish(self);
                self.handle_keys(job.waiting_keys);
            }
            None => self.job = Some(job),
        }
    }

    /// Stops the job, and handles the keys that waited for it. Any job that they start is stopped too.
    pub(super) fn cancel_job(&mut self) {
        while let Some(mut job) = self.job.take() {
            job.cancel();
            job.waiting_keys.retain(|key| *key != Key::Ctrl('r'));
            self.handle_keys(job.waiting_keys);
            self.notice = Some(t!(self.lang, "limit-cancelled"));
        }
    }
}
