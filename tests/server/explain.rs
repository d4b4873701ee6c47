//! Explanations, annotation and Mini-ML, as an editor asks for them.

use serde_json::{Value, json};

use crate::client::{Client, URI, position, range};

fn start(mut capabilities: Value) -> Client {
    let literals = json!({ "codeActionKind": { "valueSet": [] } });
    capabilities["textDocument"] =
        json!({ "codeAction": { "codeActionLiteralSupport": literals } });
    let mut client = Client::with_capabilities(capabilities);
    client.open(URI, "fun id x = x\nval n = 1\n");
    client
}

/// Runs the command of the action with this title, as an editor with no extension does.
fn choose(client: &mut Client, title: &str) {
    let (document, context) = (json!({ "uri": URI }), json!({ "diagnostics": [] }));
    let params =
        json!({ "textDocument": document, "range": range((0, 5), (0, 5)), "context": context });
    let actions = client.request("textDocument/codeAction", params);
    let action =
        actions.as_array().unwrap().iter().find(|action| action["title"] == title).unwrap();
    client.request("workspace/executeCommand", action["command"].clone());
}

#[test]
fn the_request_gives_any_algorithm_in_any_format() {
    let mut client = start(json!({}));
    let params = |line, algorithm, format| {
        let at = position(line, 0);
        json!({ "textDocument": { "uri": URI }, "position": at, "algorithm": algorithm, "format": format })
    };
    let text = client.request("damas/explain", params(1, "m", "text"));
    assert!(text["content"].as_str().unwrap().ends_with("n : int\n"), "{text}");
    let page = client.request("damas/explain", params(0, "w", "html"));
    assert!(page["content"].as_str().unwrap().contains("Principal typing"));
    assert!(client.request("damas/explain", params(2, "w", "text"))["message"].is_string());
    assert_eq!(client.error_code("damas/explain", params(0, "j", "text")), -32602);
}

#[test]
fn other_editors_are_shown_the_text() {
    let mut client = start(json!({}));
    choose(&mut client, "Explain this type");
    let shown = client.receive(|message| message["method"] == "window/showMessage");
    assert!(shown["params"]["message"].as_str().unwrap().ends_with("id : 'a -> 'a\n"));

    let mut client = start(json!({ "window": { "showDocument": { "support": true } } }));
    choose(&mut client, "Explain this type");
    let shown = client.receive(|message| message["method"] == "window/showDocument");
    let name = shown["params"]["uri"].as_str().unwrap().rsplit('/').next().unwrap();
    let path = std::env::temp_dir().join(name);
    assert!(std::fs::read_to_string(&path).unwrap().ends_with("id : 'a -> 'a\n"));
    std::fs::remove_file(path).unwrap();
}

#[test]
fn a_command_annotates_the_file_and_a_hint_its_own_place() {
    let mut client = start(json!({}));
    choose(&mut client, "Annotate the file with its types");
    let asked = client.receive(|message| message["method"] == "workspace/applyEdit");
    let edits = asked["params"]["edit"]["changes"][URI].as_array().unwrap();
    let texts: Vec<&str> = edits.iter().map(|edit| edit["newText"].as_str().unwrap()).collect();
    assert_eq!(texts, ["(", " : 'a)", " : 'a", " : int"]);

    let params = json!({ "textDocument": { "uri": URI }, "range": range((1, 0), (2, 0)) });
    let edit = json!({ "range": range((1, 5), (1, 5)), "newText": " : int" });
    assert_eq!(client.request("textDocument/inlayHint", params)[0]["textEdits"], json!([edit]));
}

#[test]
fn a_document_is_mini_ml_by_its_language() {
    let mut client = Client::start();
    let item =
        json!({ "uri": URI, "languageId": "mini-ml", "version": 1, "text": "let i = λx. x" });
    client.notify("textDocument/didOpen", json!({ "textDocument": item }));
    assert!(client.hover(URI, 0, 4).to_string().contains("∀ 'a. 'a -> 'a"));
    client.edit(URI, range((0, 12), (0, 13)), "succ x");
    assert!(client.hover(URI, 0, 4).to_string().contains("int -> int"));
}
