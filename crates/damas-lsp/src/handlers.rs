//! One handler for each message. A handler must reach the engine before its first `await`, since
//! only up to there do handlers run in the order of their messages.

use std::sync::{Arc, OnceLock};

use damas_ide::{Cancellable, Destination};
use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;
use tower_lsp::{Client, LanguageServer, async_trait};

use crate::capabilities::Capabilities;
use crate::configuration::Configuration;
use crate::engine::{Engine, View};
use crate::progress::Progress;
use crate::protocol::{AsSent, Output};
use crate::{features, folders, parent};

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

    async fn ask_at<T: Send + 'static>(
        &self,
        at: TextDocumentPositionParams,
        feature: impl Fn(&View, Position) -> Cancellable<Option<T>> + Send + 'static,
    ) -> Result<Option<T>> {
        self.engine().ask(at.text_document, move |view| feature(view, at.position)).await
    }

    async fn navigate(
        &self,
        params: GotoDefinitionParams,
        to: Destination,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.ask_at(params.text_document_position_params, move |view, at| {
            features::navigate(view, at, to)
        })
        .await
    }

    pub async fn project(&self, params: Value) -> Result<Value> {
        let document = serde_json::from_value(params["textDocument"].clone())
            .map_err(|_| Error::invalid_params("`damas/project` takes a `textDocument`"))?;
        let found = self.engine().ask(document, features::project).await?;
        Ok(found.unwrap_or_else(|| json!({ "name": null })))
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
        let progress = Progress::start(&self.client, capabilities);
        let engine =
            Engine::start(capabilities, self.output.clone(), progress).map_err(|error| Error {
                message: format!("cannot start the analysis: {error}").into(),
                ..Error::internal_error()
            })?;
        engine.change_folders(folders::initial(&params), Vec::new());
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
        if self.engine().capabilities.watches_files {
            folders::watch(self.client.clone());
        }
        self.engine().initialized();
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        let WorkspaceFoldersChangeEvent { added, removed } = params.event;
        self.engine().change_folders(folders::paths_of(&added), folders::paths_of(&removed));
    }

    async fn did_change_watched_files(&self, params: DidChangeWatchedFilesParams) {
        self.engine().disk_changed(params.changes);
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
        self.ask_at(params.text_document_position_params, features::hover).await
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
        if features::explain::COMMANDS.contains(&params.command.as_str()) {
            return features::explain::execute(self, self.client.clone(), params)
                .await
                .map(|()| None);
        }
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

    async fn goto_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.navigate(params, Destination::Definition).await
    }

    async fn goto_declaration(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.navigate(params, Destination::Declaration).await
    }

    async fn goto_implementation(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.navigate(params, Destination::Implementation).await
    }

    async fn goto_type_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.navigate(params, Destination::TypeDefinition).await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        let all = params.context.include_declaration;
        self.ask_at(params.text_document_position, move |view, at| {
            features::references(view, at, all)
        })
        .await
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        self.ask_at(params.text_document_position_params, features::highlights).await
    }

    async fn document_symbol(
        &self,
        params: DocumentSymbolParams,
    ) -> Result<Option<DocumentSymbolResponse>> {
        self.engine().ask(params.text_document, features::document_symbols).await
    }

    async fn symbol(
        &self,
        params: WorkspaceSymbolParams,
    ) -> Result<Option<Vec<SymbolInformation>>> {
        self.engine().survey(move |all| features::workspace_symbols(all, &params.query)).await
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        self.engine().ask(params.text_document, features::folding_ranges).await
    }

    async fn selection_range(
        &self,
        params: SelectionRangeParams,
    ) -> Result<Option<Vec<SelectionRange>>> {
        let SelectionRangeParams { text_document, positions, .. } = params;
        self.engine()
            .ask(text_document, move |view| features::selection_ranges(view, &positions))
            .await
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        let at = params.text_document_position;
        self.engine()
            .ask(at.text_document.clone(), move |view| features::completions(view, &at))
            .await
    }

    async fn completion_resolve(&self, mut item: CompletionItem) -> Result<CompletionItem> {
        if let Some(at) = features::completion_origin(&item) {
            let label = item.label.clone();
            item.documentation = self
                .ask_at(at, move |view, at| features::completion_comment(view, at, &label))
                .await?;
        }
        Ok(item)
    }

    async fn signature_help(&self, params: SignatureHelpParams) -> Result<Option<SignatureHelp>> {
        self.ask_at(params.text_document_position_params, features::signature_help).await
    }

    async fn prepare_rename(
        &self,
        at: TextDocumentPositionParams,
    ) -> Result<Option<PrepareRenameResponse>> {
        self.ask_at(at, features::prepare_rename).await?.transpose()
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        let RenameParams { text_document_position: at, new_name, .. } = params;
        self.ask_at(at, move |view, at| features::rename(view, at, &new_name)).await?.transpose()
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        self.engine().ask(params.text_document, |view| features::semantic_tokens(view, None)).await
    }

    async fn semantic_tokens_range(
        &self,
        params: SemanticTokensRangeParams,
    ) -> Result<Option<SemanticTokensRangeResult>> {
        let range = Some(params.range);
        self.engine()
            .ask(params.text_document, move |view| features::semantic_tokens(view, range))
            .await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        if !self.configuration().current().scheme_lenses {
            return Ok(Some(Vec::new()));
        }
        let uri = params.text_document.uri.clone();
        self.engine().ask(params.text_document, move |view| features::code_lenses(view, &uri)).await
    }

    async fn code_lens_resolve(&self, mut lens: CodeLens) -> Result<CodeLens> {
        if let Some(document) = lens.data.clone().and_then(|data| serde_json::from_value(data).ok())
        {
            let at = TextDocumentPositionParams::new(document, lens.range.start);
            // The function may be gone since the lens was made.
            lens.command = Some(self.ask_at(at, features::lens_title).await?.unwrap_or_default());
        }
        Ok(lens)
    }
}
