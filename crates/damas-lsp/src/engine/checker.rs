//! The thread that publishes diagnostics and the server's status.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::io;
use std::sync::{Arc, mpsc};

use damas_ide::{Cancellable, Cancelled};
use damas_project::source_text::ReadError;
use serde_json::{Value, json};

use super::interrupt::Interrupt;
use super::snapshot::{Failure, Snapshot};
use crate::capabilities::Capabilities;
use crate::document::{Document, NotAnalysed};
use crate::features;
use crate::protocol::Output;

pub struct Checker {
    snapshots: mpsc::Sender<Snapshot>,
    finished: mpsc::Receiver<()>,
    running: Option<Arc<Interrupt>>,
}

impl Checker {
    pub fn start(capabilities: Capabilities, output: Output) -> io::Result<Checker> {
        let (snapshots, queue) = mpsc::channel::<Snapshot>();
        let (finish, finished) = mpsc::channel();
        let mut publisher =
            Publisher { output, capabilities, published: HashMap::new(), status: Value::Null };
        super::spawn("checker", move || {
            for snapshot in queue {
                // Whoever cancels a check starts another.
                let _: Cancellable<()> = publisher.check_all(&snapshot);
                drop(snapshot);
                let _ = finish.send(());
            }
        })?;
        Ok(Checker { snapshots, finished, running: None })
    }

    pub fn check(&mut self, snapshot: Snapshot, interrupt: Arc<Interrupt>) {
        self.stop();
        self.running = self.snapshots.send(snapshot).is_ok().then_some(interrupt);
    }

    /// After this the checker holds no snapshot and publishes nothing.
    pub fn stop(&mut self) {
        if let Some(interrupt) = &self.running {
            interrupt.raise();
        }
        self.wait();
    }

    pub fn wait(&mut self) {
        if self.running.take().is_some() {
            let _ = self.finished.recv();
        }
    }
}

struct Publisher {
    output: Output,
    capabilities: Capabilities,
    /// By the stamp of the document.
    published: HashMap<u64, Vec<Value>>,
    status: Value,
}

impl Publisher {
    /// A change to one document can alter the diagnostics of any other. The latest goes first.
    fn check_all(&mut self, snapshot: &Snapshot) -> Cancellable<()> {
        self.report(json!({ "state": "working" }));
        let mut documents = snapshot.documents();
        documents.sort_by_key(|document| Reverse(document.stamp));
        self.published.retain(|stamp, _| {
            documents.binary_search_by_key(&Reverse(*stamp), |it| Reverse(it.stamp)).is_ok()
        });

        let mut status = json!({ "state": "ready" });
        for document in &documents {
            let diagnostics = check(snapshot, document)?.unwrap_or_else(|(code, message)| {
                status = json!({ "state": "failed", "message": message });
                vec![features::whole_file_error(code, &message)]
            });
            if self.published.get(&document.stamp) != Some(&diagnostics) {
                publish(&self.output, &document.uri, Some(document.version), &diagnostics);
                self.published.insert(document.stamp, diagnostics);
            }
        }
        self.report(status);
        Ok(())
    }

    fn report(&mut self, status: Value) {
        if self.capabilities.status && self.status != status {
            self.output.notify("damas/status", &status);
            self.status = status;
        }
    }
}

/// The code and message that say why a document has no diagnostics of its own.
type Unchecked = (&'static str, String);

fn check(snapshot: &Snapshot, document: &Document) -> Cancellable<Result<Vec<Value>, Unchecked>> {
    Ok(match &document.file {
        Ok(file) => match snapshot.run(*file, &document.text, features::diagnostics) {
            Ok(diagnostics) => Ok(diagnostics),
            Err(Failure::Cancelled) => return Err(Cancelled),
            Err(Failure::Panicked(panic)) => Err(("internal-error", panic.0)),
        },
        Err(NotAnalysed::JustOpened) => Ok(Vec::new()),
        Err(NotAnalysed::TooLarge) => Err(("file-too-large", ReadError::TooLarge.to_string())),
        Err(NotAnalysed::Panicked(message)) => Err(("internal-error", message.clone())),
    })
}

pub fn publish(output: &Output, uri: &str, version: Option<i32>, diagnostics: &[Value]) {
    let mut params = json!({ "uri": uri, "diagnostics": diagnostics });
    if let Some(version) = version {
        params["version"] = version.into();
    }
    output.notify("textDocument/publishDiagnostics", &params);
}
