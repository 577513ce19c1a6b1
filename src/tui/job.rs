//! Work that may be long runs on another thread, so that the screen stays alive and Esc can cancel it.

use super::Key;
use crate::automata::Limit;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

/// How often a running job is asked whether it has finished.
pub const JOB_POLL: Duration = Duration::from_millis(10);

/// Applies a job's result to the state, back on the tutor's own thread.
type Finish<State> = Box<dyn FnOnce(&mut State) + Send>;

pub struct Job<State> {
    result: Receiver<Finish<State>>,
    cancelled: Arc<AtomicBool>,
    /// Keys typed meanwhile wait for the job, so that they mean the same however long it takes.
    pub waiting_keys: Vec<Key>,
}

impl<State: 'static> Job<State> {
    pub fn start<T: Send + 'static>(
        work: impl FnOnce(&Limit) -> T + Send + 'static,
        finish: impl FnOnce(&mut State, T) + Send + 'static,
    ) -> io::Result<Job<State>> {
        const STACK_BYTES: usize = 16 << 20;
        let (sender, result) = channel::<Finish<State>>();
        let cancelled = Arc::new(AtomicBool::new(false));
        let limit = Limit::default().cancelled_by(cancelled.clone());
        std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            let value = work(&limit);
            sender.send(Box::new(move |state| finish(state, value))).ok();
        })?;
        Ok(Job { result, cancelled, waiting_keys: Vec::new() })
    }

    /// `None` if it is still running after this time.
    pub fn wait(&self, timeout: Duration) -> Option<Finish<State>> {
        match self.result.recv_timeout(timeout) {
            Ok(finish) => Some(finish),
            Err(RecvTimeoutError::Timeout) => None,
            // The work panicked and has said why. The tutor ends as it does on a panic of its own.
            Err(RecvTimeoutError::Disconnected) => std::panic::resume_unwind(Box::new(())),
        }
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }
}
