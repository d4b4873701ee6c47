//! Cancels a piece of work from another thread, whether it is still queued or already running.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use damas_ide::{Analysis, Canceller};

#[derive(Default)]
pub struct Interrupt(Mutex<State>, Condvar);

#[derive(Default)]
struct State {
    raised: bool,
    running: Option<Canceller>,
}

impl Interrupt {
    pub fn raise(&self) {
        let mut state = self.state();
        state.raised = true;
        self.1.notify_all();
        if let Some(canceller) = &state.running {
            canceller.cancel();
        }
    }

    pub fn is_raised(&self) -> bool {
        self.state().raised
    }

    /// Returns early if it is raised.
    pub fn sleep(&self, duration: Duration) {
        drop(self.1.wait_timeout_while(self.state(), duration, |state| !state.raised));
    }

    /// From now on, raising also stops what runs on `analysis`.
    pub fn attach(&self, analysis: &Analysis) {
        self.state().running = Some(analysis.canceller());
    }

    pub fn detach(&self) {
        self.state().running = None;
    }

    pub fn on_drop(self: &Arc<Self>) -> RaiseOnDrop {
        RaiseOnDrop(self.clone())
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct RaiseOnDrop(Arc<Interrupt>);

impl Drop for RaiseOnDrop {
    fn drop(&mut self) {
        self.0.raise();
    }
}
