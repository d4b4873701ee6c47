//! The capabilities of navigation, completion and the other everyday moves.

use damas_ide::Destination;
use serde_json::Value;
use tower_lsp::lsp_types::*;

use crate::features;

#[derive(Clone, Copy, Debug)]
pub struct Editing {
    links: [(Destination, bool); 4],
    pub nested_symbols: bool,
    pub label_details: bool,
    pub parameter_offsets: bool,
    pub unnecessary_tag: bool,
    pub lens_refresh: bool,
    prepares_rename: bool,
    token_ranges: bool,
}

impl Editing {
    pub fn from_client(client: &Value) -> Editing {
        let get = |path: &str| client.pointer(&format!("/textDocument/{path}"));
        let has = |path: &str| get(path).is_some_and(|value| *value == true || value.is_object());
        let tags = get("publishDiagnostics/tagSupport/valueSet").and_then(Value::as_array);
        let requests = [
            (Destination::Definition, "definition"),
            (Destination::Declaration, "declaration"),
            (Destination::Implementation, "implementation"),
            (Destination::TypeDefinition, "typeDefinition"),
        ];
        Editing {
            links: requests.map(|(to, request)| (to, has(&format!("{request}/linkSupport")))),
            nested_symbols: has("documentSymbol/hierarchicalDocumentSymbolSupport"),
            label_details: has("completion/completionItem/labelDetailsSupport"),
            parameter_offsets: has(
                "signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
            ),
            unnecessary_tag: tags.is_some_and(|tags| tags.contains(&1.into())),
            lens_refresh: client["workspace"]["codeLens"]["refreshSupport"] == true,
            prepares_rename: has("rename/prepareSupport"),
            token_ranges: has("semanticTokens/requests/range"),
        }
    }

    pub fn takes_links(&self, to: Destination) -> bool {
        self.links.contains(&(to, true))
    }

    pub fn of_server(&self) -> ServerCapabilities {
        let characters = |all: &str| Some(all.chars().map(String::from).collect());
        // A client that is offered all the tokens asks for them after every keystroke.
        let tokens = SemanticTokensOptions {
            legend: features::token_legend(),
            range: Some(true),
            full: (!self.token_ranges).then_some(SemanticTokensFullOptions::Bool(true)),
            ..Default::default()
        };
        let rename = RenameOptions {
            prepare_provider: Some(true),
            work_done_progress_options: Default::default(),
        };
        ServerCapabilities {
            definition_provider: Some(OneOf::Left(true)),
            declaration_provider: Some(DeclarationCapability::Simple(true)),
            implementation_provider: Some(true.into()),
            type_definition_provider: Some(true.into()),
            references_provider: Some(OneOf::Left(true)),
            document_highlight_provider: Some(OneOf::Left(true)),
            document_symbol_provider: Some(OneOf::Left(true)),
            workspace_symbol_provider: Some(OneOf::Left(true)),
            folding_range_provider: Some(true.into()),
            selection_range_provider: Some(true.into()),
            completion_provider: Some(CompletionOptions {
                trigger_characters: characters(".#"),
                resolve_provider: Some(true),
                ..Default::default()
            }),
            signature_help_provider: Some(SignatureHelpOptions {
                trigger_characters: characters("(, "),
                ..Default::default()
            }),
            rename_provider: Some(if self.prepares_rename {
                OneOf::Right(rename)
            } else {
                OneOf::Left(true)
            }),
            semantic_tokens_provider: Some(tokens.into()),
            code_lens_provider: Some(CodeLensOptions { resolve_provider: Some(true) }),
            ..Default::default()
        }
    }
}
