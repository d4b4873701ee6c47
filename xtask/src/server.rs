//! A client for `damas lsp` that waits for each answer. Columns count bytes.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result};
use damas_project::source_text::read_source;
use serde_json::{Value, json};

pub struct Server {
    process: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
}

/// A file that the server has open.
pub struct Document {
    pub uri: String,
    pub text: String,
    line_starts: Vec<usize>,
}

impl Document {
    /// The parameters of a request about the byte at `offset`.
    pub fn at(&self, offset: usize) -> Value {
        let line: usize = self.line_of(offset) - 1;
        let position = json!({ "line": line, "character": offset - self.line_starts[line] });
        json!({ "textDocument": { "uri": self.uri }, "position": position })
    }

    /// Counted from 1.
    pub fn line_of(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    pub fn offset(&self, position: &Value) -> Option<usize> {
        Some(
            self.line_starts.get(position["line"].as_u64()? as usize)?
                + position["character"].as_u64()? as usize,
        )
    }
}

impl Server {
    pub fn start(damas: &Path) -> Result<Server> {
        let mut command = Command::new(damas);
        command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut process =
            command.spawn().with_context(|| format!("cannot start {}", damas.display()))?;
        let (input, output) =
            process.stdin.take().zip(process.stdout.take()).context("no pipes")?;
        let mut server = Server { process, input, output: BufReader::new(output) };
        server.request(
            "initialize",
            json!({ "capabilities": { "general": { "positionEncodings": ["utf-8"] } } }),
        )?;
        server.send(json!({ "method": "initialized", "params": {} }))?;
        Ok(server)
    }

    pub fn open(&mut self, path: &Path) -> Result<Document> {
        let source =
            read_source(path).with_context(|| format!("cannot read {}", path.display()))?;
        let text: String = source.text.replace("\r\n", "\n").replace('\r', "\n");
        let uri = url::Url::from_file_path(path.canonicalize()?)
            .ok()
            .context("the path has no URI")?
            .to_string();
        let item = json!({ "uri": uri, "languageId": "sml", "version": 1, "text": text });
        self.send(json!({ "method": "textDocument/didOpen", "params": { "textDocument": item } }))?;
        let line_starts =
            [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Ok(Document { uri, text, line_starts })
    }

    /// The whole response, with its `result` or its `error`.
    pub fn request(&mut self, method: &str, params: Value) -> Result<Value> {
        self.send(json!({ "id": 1, "method": method, "params": params }))?;
        loop {
            let mut header = String::new();
            self.output.read_line(&mut header)?;
            self.output.read_line(&mut header)?;
            let length =
                header.trim().strip_prefix("Content-Length: ").context("the server has ended")?;
            let mut body: Vec<u8> = vec![0; length.parse()?];
            self.output.read_exact(&mut body)?;
            let message: Value = serde_json::from_slice(&body)?;
            if message.get("method").is_none() {
                return Ok(message);
            }
        }
    }

    fn send(&mut self, mut message: Value) -> Result<()> {
        message["jsonrpc"] = "2.0".into();
        let body: String = message.to_string();
        Ok(self
            .input
            .write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())?)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
