//! One handler for each message. A handler must reach the engine before its first `await`, since
//! only up to there do handlers run in the order of their messages.

use std::sync::{Arc, OnceLock};

use serde_json::Value;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;
use tower_lsp::{Client, LanguageServer, async_trait};

use crate::capabilities::Capabilities;
use crate::configuration::Configuration;
use crate::engine::Engine;
use crate::protocol::{AsSent, Output};
use crate::{features, parent};

pub struct Server {
    client: Client,
    output: Output,
    as_sent: AsSent,
    started: OnceLock<(Engine, Arc<Configuration>)>,
}

impl Server {
    pub fn new(client: Client, output: Output, as_sent: AsSent) -> Server {
        Server { client, output, as_sent, started: OnceLock::new() }
    }

    pub fn is_initialized(&self) -> bool {
        self.started.get().is_some()
    }

    pub fn engine(&self) -> &Engine {
        &self.started().0
    }

    fn configuration(&self) -> &Arc<Configuration> {
        &self.started().1
    }

    fn started(&self) -> &(Engine, Arc<Configuration>) {
        self.started.get().expect("tower-lsp calls no other handler before `initialize`")
    }

    /// Waits until everything received so far is answered and its diagnostics are published.
    pub async fn finish(&self) {
        if let Some((engine, _)) = self.started.get() {
            engine.finish().await;
        }
    }
}

#[async_trait]
impl LanguageServer for Server {
    async fn initialize(&self, _: InitializeParams) -> Result<InitializeResult> {
        let params = self.as_sent.take();
        if !params.is_object() {
            return Err(Error::invalid_params("`initialize` takes an object"));
        }
        let capabilities = Capabilities::from_client(&params["capabilities"]);
        let engine = Engine::start(capabilities, self.output.clone()).map_err(|error| Error {
            message: format!("cannot start the analysis: {error}").into(),
            ..Error::internal_error()
        })?;
        let options = &params["initializationOptions"];
        let configuration = Configuration::new(self.client.clone(), capabilities, options);
        self.started.get_or_init(|| (engine, configuration));
        if let Some(process_id) = params["processId"].as_i64().and_then(|id| id.try_into().ok()) {
            parent::exit_with(process_id);
        }
        let version = Some(env!("CARGO_PKG_VERSION").into());
        Ok(InitializeResult {
            capabilities: capabilities.of_server(),
            server_info: Some(ServerInfo { name: "damas".into(), version }),
        })
    }

    async fn initialized(&self, _: InitializedParams) {
        self.configuration().start();
        self.engine().recheck();
    }

    async fn shutdown(&self) -> Result<()> {
        self.engine().answer_earlier_requests().await;
        Ok(())
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        self.configuration().changed(&params.settings);
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        let document = params.text_document;
        let spelling = self.as_sent.take().as_str().unwrap_or(document.uri.as_str()).to_owned();
        self.engine().open(document, spelling);
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        self.engine().change(params);
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.engine().close(params.text_document.uri);
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        let TextDocumentPositionParams { text_document, position } =
            params.text_document_position_params;
        self.engine().ask(text_document, move |view| features::hover(view, position)).await
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        let InlayHintParams { text_document, range, .. } = params;
        let config = self.configuration().current().inlay_hints;
        self.engine()
            .ask(text_document, move |view| features::inlay_hints(view, range, &config))
            .await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        let CodeActionParams { text_document, range, context, .. } = params;
        self.engine()
            .ask(text_document, move |view| features::code_actions(view, range, &context))
            .await
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        if params.command != features::APPLY_EDIT {
            return Err(Error::invalid_params(format!("there is no command `{}`", params.command)));
        }
        let edit =
            params.arguments.into_iter().next().and_then(|it| serde_json::from_value(it).ok());
        let edit =
            edit.ok_or_else(|| Error::invalid_params("the argument must be a workspace edit"))?;
        let client = self.client.clone();
        tokio::spawn(async move { client.apply_edit(edit).await });
        Ok(None)
    }
}
