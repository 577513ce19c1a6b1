//! Work that may be long runs on another thread, so the screen stays alive and Esc cancels it.
//! Keys typed meanwhile wait for it, so they mean the same however long it takes.

use super::{App, Key};
use crate::automata::Limit;
use crate::i18n::t;
use crate::report;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

/// What to do with a result, back on the tutor's own thread.
type Finish = Box<dyn FnOnce(&mut App) + Send>;

pub struct Job {
    result: Receiver<Finish>,
    cancelled: Arc<AtomicBool>,
    waiting: Vec<Key>,
}

impl App {
    pub fn start_job<T: Send + 'static>(
        &mut self,
        work: impl FnOnce(&Limit) -> T + Send + 'static,
        finish: impl FnOnce(&mut App, T) + Send + 'static,
    ) {
        /// Most work ends within this, and is never seen as a job.
        const MOMENT: Duration = Duration::from_millis(100);
        const STACK_BYTES: usize = 16 << 20;
        let (sender, result) = channel::<Finish>();
        let cancelled = Arc::new(AtomicBool::new(false));
        let limit = Limit::default().cancelled_by(cancelled.clone());
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            let value = work(&limit);
            sender.send(Box::new(move |app| finish(app, value))).ok();
        });
        match thread {
            Ok(_) => self.job = Some(Job { result, cancelled, waiting: Vec::new() }),
            Err(error) => self.tell(report::io_error(self.lang, &error)),
        }
        self.await_job(MOMENT);
    }

    /// Finishes the job if it ends within this time.
    pub fn await_job(&mut self, patience: Duration) {
        let Some(job) = self.job.take() else { return };
        match job.result.recv_timeout(patience) {
            Ok(finish) => finish(self),
            Err(RecvTimeoutError::Timeout) => return self.job = Some(job),
            // The work panicked and has said why. The tutor ends as it does on a panic of its own.
            Err(RecvTimeoutError::Disconnected) => std::panic::resume_unwind(Box::new(())),
        }
        self.keys(job.waiting);
    }

    /// Stops the job, and types the keys that waited for it. Any job that they start is stopped too.
    pub fn cancel_job(&mut self) {
        while let Some(mut job) = self.job.take() {
            job.cancelled.store(true, Ordering::Relaxed);
            job.waiting.retain(|key| *key != Key::Ctrl('r'));
            self.keys(job.waiting);
            self.notice = Some(t!(self.lang, "limit-cancelled"));
        }
    }

    /// Gives the key back unless a job takes it.
    pub(super) fn hold_for_job(&mut self, key: Key) -> Option<Key> {
        match (&mut self.job, key) {
            (None, key) => Some(key),
            (Some(_), key @ (Key::Esc | Key::Ctrl('c'))) => {
                self.cancel_job();
                (key != Key::Esc).then_some(key)
            }
            (Some(job), key) => {
                job.waiting.push(key);
                None
            }
        }
    }
}
