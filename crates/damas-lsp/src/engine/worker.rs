//! The engine's main thread: it decides what runs when.

use std::sync::Arc;
use std::sync::mpsc::Receiver;

use tokio::sync::oneshot;
use tower_lsp::lsp_types::{DidChangeTextDocumentParams, TextDocumentItem, Url};

use super::checker::{self, Checker};
use super::interrupt::Interrupt;
use super::snapshot::Snapshot;
use super::workspace::Workspace;
use crate::capabilities::Capabilities;
use crate::panics;
use crate::protocol::Output;

pub enum Task {
    Change(Change),
    Request {
        interrupt: Arc<Interrupt>,
        run: Box<dyn FnOnce(&Snapshot) + Send>,
    },
    /// Signals once the diagnostics are up to date.
    Finish(oneshot::Sender<()>),
}

pub enum Change {
    Open { document: TextDocumentItem, spelling: String },
    Edit(DidChangeTextDocumentParams),
    Close(Url),
    Recheck,
}

pub struct Worker {
    workspace: Workspace,
    checker: Checker,
    output: Output,
    check_is_due: bool,
}

impl Worker {
    pub fn new(capabilities: Capabilities, checker: Checker, output: Output) -> Worker {
        Worker { workspace: Workspace::new(capabilities), checker, output, check_is_due: false }
    }

    pub fn run(mut self, queue: &Receiver<Task>) {
        loop {
            let mut batch: Vec<Task> = queue.try_iter().collect();
            if batch.is_empty() {
                self.survive(Worker::start_due_check);
                let Ok(first) = queue.recv() else { return };
                batch.push(first);
            }
            let last_change = batch.iter().rposition(|task| matches!(task, Task::Change(_)));
            for (index, task) in batch.into_iter().enumerate() {
                // A steady stream of requests must not keep the diagnostics waiting.
                if last_change.is_none_or(|last| index > last) {
                    self.survive(Worker::start_due_check);
                }
                self.survive(|worker| worker.perform(task));
            }
        }
    }

    fn survive(&mut self, step: impl FnOnce(&mut Worker)) {
        if let Err(panic) = panics::catch(|| step(self)) {
            tracing::error!("{}", panic.0);
        }
    }

    fn perform(&mut self, task: Task) {
        match task {
            Task::Change(change) => self.apply(change),
            Task::Request { interrupt, .. } if interrupt.is_raised() => {}
            Task::Request { interrupt, run } => run(&self.workspace.snapshot(interrupt)),
            Task::Finish(done) => {
                self.checker.wait();
                let _ = done.send(());
            }
        }
    }

    fn apply(&mut self, change: Change) {
        self.checker.stop();
        self.check_is_due = true;
        match change {
            Change::Open { document, spelling } => self.workspace.open(document, spelling),
            Change::Edit(params) => self.workspace.edit(params),
            Change::Close(uri) => {
                if let Some(spelling) = self.workspace.close(&uri) {
                    checker::publish(&self.output, &spelling, None, &[]);
                }
            }
            Change::Recheck => {}
        }
    }

    fn start_due_check(&mut self) {
        if std::mem::take(&mut self.check_is_due) {
            let interrupt = Arc::new(Interrupt::default());
            self.checker.check(self.workspace.snapshot(interrupt.clone()), interrupt);
        }
    }
}
