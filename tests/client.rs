//! A small LSP client over stdio. It is strict: any output that is not a message fails the test.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

/// Only turns a hang into a failure; no test depends on speed.
const PATIENCE: Duration = Duration::from_secs(60);

pub const URI: &str = "untitled:Untitled-1";

pub struct Client {
    process: Child,
    incoming: Receiver<Result<Value, String>>,
    /// Received while waiting for something else.
    unread: VecDeque<Value>,
    last_id: i64,
    pub version: i64,
    /// The result of `initialize`.
    pub server: Value,
}

pub fn position(line: u32, character: u32) -> Value {
    json!({ "line": line, "character": character })
}

pub fn range(start: (u32, u32), end: (u32, u32)) -> Value {
    json!({ "start": position(start.0, start.1), "end": position(end.0, end.1) })
}

impl Client {
    pub fn uninitialized() -> Client {
        let mut command = Command::new(crate::DAMAS);
        command.args(["lsp", "--stdio"]).env("DAMAS_LOG", "trace");
        command.env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut process = command.spawn().unwrap();
        let mut output = BufReader::new(process.stdout.take().unwrap());
        let (sender, incoming) = mpsc::channel();
        thread::spawn(move || {
            while let Some(message) = read_message(&mut output)
                && sender.send(message).is_ok()
            {}
        });
        let unread = VecDeque::new();
        Client { process, incoming, unread, last_id: 0, version: 0, server: Value::Null }
    }

    pub fn start() -> Client {
        Client::with_capabilities(json!({}))
    }

    pub fn with_capabilities(capabilities: Value) -> Client {
        Client::with_params(json!({ "capabilities": capabilities }))
    }

    pub fn with_params(params: Value) -> Client {
        let mut client = Client::uninitialized();
        client.server = client.request("initialize", params);
        client.notify("initialized", json!({}));
        client
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) {
        self.process.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn send_body(&mut self, body: &[u8]) {
        self.send_bytes(
            &[format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat(),
        );
    }

    pub fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        self.send_body(message.to_string().as_bytes());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "method": method, "params": params }));
    }

    /// Returns the request's id, without waiting.
    pub fn send_request(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        self.send(json!({ "id": self.last_id, "method": method, "params": params }));
        self.last_id.into()
    }

    pub fn response(&mut self, id: &Value) -> Value {
        self.receive(|message| message.get("method").is_none() && message["id"] == *id)
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let id = self.send_request(method, params);
        let response = self.response(&id);
        response.get("result").unwrap_or_else(|| panic!("{method} failed: {response}")).clone()
    }

    pub fn error_code(&mut self, method: &str, params: Value) -> Value {
        let id = self.send_request(method, params);
        self.response(&id)["error"]["code"].clone()
    }

    /// The next request or notification from the server with this method.
    pub fn expect(&mut self, method: &str) -> Value {
        self.receive(|message| message["method"] == method)
    }

    pub fn receive(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        if let Some(index) = self.unread.iter().position(&wanted) {
            return self.unread.remove(index).unwrap();
        }
        loop {
            match self.incoming.recv_timeout(PATIENCE) {
                Ok(message) => match message.unwrap() {
                    message if wanted(&message) => return message,
                    other => self.unread.push_back(other),
                },
                Err(why) => panic!("{why}; the last message was {:?}", self.unread.back()),
            }
        }
    }

    pub fn open(&mut self, uri: &str, text: &str) {
        self.version += 1;
        let item =
            json!({ "uri": uri, "languageId": "sml", "version": self.version, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
    }

    pub fn change(&mut self, uri: &str, changes: Value) {
        self.version += 1;
        let document = json!({ "uri": uri, "version": self.version });
        let params = json!({ "textDocument": document, "contentChanges": changes });
        self.notify("textDocument/didChange", params);
    }

    pub fn edit(&mut self, uri: &str, range: Value, text: &str) {
        self.change(uri, json!([{ "range": range, "text": text }]));
    }

    pub fn close(&mut self, uri: &str) {
        self.notify("textDocument/didClose", json!({ "textDocument": { "uri": uri } }));
    }

    /// The diagnostics for the latest open or change, which must have been to `uri`.
    pub fn diagnostics(&mut self, uri: &str) -> Vec<Value> {
        let version = self.version;
        let published = self.receive(|message| {
            message["method"] == "textDocument/publishDiagnostics"
                && message["params"]["uri"] == uri
                && message["params"]["version"] == version
        });
        published["params"]["diagnostics"].as_array().unwrap().clone()
    }

    pub fn hover(&mut self, uri: &str, line: u32, character: u32) -> Value {
        let params =
            json!({ "textDocument": { "uri": uri }, "position": position(line, character) });
        self.request("textDocument/hover", params)
    }

    /// The text that the server analyses.
    pub fn text(&mut self, uri: &str) -> Value {
        self.request("damas/debug/text", json!({ "uri": uri }))
    }

    #[cfg(unix)]
    pub fn process_id(&self) -> u32 {
        self.process.id()
    }

    pub fn close_input(&mut self) {
        self.process.stdin = None;
    }

    /// Waits for the server to end. Returns its exit status and the messages not yet taken.
    pub fn ending(&mut self) -> (Option<i32>, Vec<Value>) {
        loop {
            match self.incoming.recv_timeout(PATIENCE) {
                Ok(message) => self.unread.push_back(message.unwrap()),
                Err(RecvTimeoutError::Timeout) => panic!("the server did not end"),
                Err(RecvTimeoutError::Disconnected) => break,
            }
        }
        (self.process.wait().unwrap().code(), self.unread.drain(..).collect())
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

fn read_message(output: &mut BufReader<ChildStdout>) -> Option<Result<Value, String>> {
    let mut header = String::new();
    for _ in 0..2 {
        output.read_line(&mut header).ok()?;
    }
    let length = header.strip_prefix("Content-Length: ").and_then(|it| it.strip_suffix("\r\n\r\n"));
    let Some(length) = length.and_then(|length| length.parse().ok()) else {
        return (!header.is_empty()).then(|| Err(format!("not a header: {header:?}")));
    };
    let mut body = vec![0; length];
    let read = output.read_exact(&mut body).map_err(|error| error.to_string());
    Some(read.and_then(|()| serde_json::from_slice(&body).map_err(|error| error.to_string())))
}
