//! Nothing that a client sends, and no fault in one request, ends the server.

use serde_json::{Value, json};

use crate::client::{Client, URI, range};

const TEXT: &str = "val x = 1";

fn client_with_document() -> Client {
    let mut client = Client::start();
    client.open(URI, TEXT);
    client
}

fn insert_raw(client: &mut Client, text: &[u8]) {
    let change = json!({ "range": range((0, 0), (0, 0)), "text": "@" });
    let params =
        json!({ "textDocument": { "uri": URI, "version": 2 }, "contentChanges": [change] });
    let message = json!({ "jsonrpc": "2.0", "method": "textDocument/didChange", "params": params });
    let message = message.to_string();
    let (before, after) = message.split_once('@').unwrap();
    client.send_body(&[before.as_bytes(), text, after.as_bytes()].concat());
}

#[test]
fn malformed_messages_are_answered() {
    let mut client = client_with_document();
    let deep = "[".repeat(100_000);
    for (body, id, code) in [
        ("{not json", Value::Null, -32700),
        ("", Value::Null, -32700),
        (&deep, Value::Null, -32700),
        ("[1, 2]", Value::Null, -32600),
        (r#"{"jsonrpc": "2.0", "id": {}, "method": "shutdown"}"#, Value::Null, -32600),
        (r#"{"jsonrpc": "2.0", "id": "a", "method": 7}"#, "a".into(), -32600),
    ] {
        client.send_body(body.as_bytes());
        assert_eq!(client.response(&id)["error"]["code"], code);
        assert_eq!(client.text(URI), TEXT);
    }
}

#[test]
fn the_next_message_is_found_after_a_broken_header() {
    let mut client = client_with_document();
    let long_body = format!("Content-Length: 99999999999\r\n\r\n{}", "x".repeat(20_000));
    for broken in ["Content-Length: many\r\n\r\n{}", "Other: 2\r\n\r\n{}", &long_body] {
        client.send_bytes(broken.as_bytes());
        assert_eq!(client.response(&Value::Null)["error"]["code"], -32700);
        assert_eq!(client.text(URI), TEXT);
    }
}

#[test]
fn headers_may_come_in_any_case_and_order() {
    let mut client = client_with_document();
    let body = json!({ "jsonrpc": "2.0", "id": "a", "method": "damas/debug/text", "params": { "uri": URI } });
    let body = body.to_string();
    for header in
        ["content-length: #\r\n\r\n", "Content-Type: x\r\nCONTENT-LENGTH:#\r\nA: b\r\n\r\n"]
    {
        client.send_bytes((header.replace('#', &body.len().to_string()) + &body).as_bytes());
        assert_eq!(client.response(&"a".into())["result"], TEXT);
    }
}

#[test]
fn invalid_utf8_and_lone_surrogates_keep_their_place() {
    for bad in [&b"\xFF"[..], br"\ud83d", br"\uDE00"] {
        let mut client = client_with_document();
        insert_raw(&mut client, bad);
        assert_eq!(client.text(URI), format!("\u{FFFD}{TEXT}"));
        client.edit(URI, range((0, 0), (0, 1)), "");
        assert_eq!(client.text(URI), TEXT);
    }
}

#[test]
fn unknown_requests_and_bad_params_get_errors() {
    let mut client = client_with_document();
    assert_eq!(client.error_code("no/such", json!({})), -32601);
    assert_eq!(client.error_code("$/noSuch", json!({})), -32601);
    assert_eq!(client.error_code("textDocument/hover", json!({ "position": 3 })), -32602);
    assert_eq!(client.error_code("textDocument/hover", Value::Null), -32602);
}

#[test]
fn unknown_notifications_and_stray_responses_are_ignored() {
    let mut client = client_with_document();
    client.diagnostics(URI);
    for method in ["no/such", "$/noSuch", "shutdown", "textDocument/didOpen", "$/cancelRequest"] {
        client.notify(method, json!([7]));
    }
    client.notify("$/cancelRequest", json!({ "id": 999 }));
    client.send(json!({ "id": 999, "result": null }));
    assert_eq!(client.text(URI), TEXT);
    client.close_input();
    assert_eq!(client.ending(), (Some(1), Vec::new()));
}

#[test]
fn an_unanswered_request_to_the_client_blocks_nothing() {
    let mut client = Client::with_capabilities(json!({ "workspace": { "configuration": true } }));
    for _ in 0..200 {
        client.notify("workspace/didChangeConfiguration", json!({ "settings": null }));
    }
    client.expect("workspace/configuration");
    client.open(URI, TEXT);
    assert_eq!(client.text(URI), TEXT);
    client.request("shutdown", Value::Null);
    client.notify("exit", Value::Null);
    assert_eq!(client.ending().0, Some(0));
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only debug builds can be told to panic")]
fn a_panic_fails_only_its_request() {
    let mut client = client_with_document();
    for method in ["damas/debug/panicInHandler", "damas/debug/panicInAnalysis"] {
        assert_eq!(client.error_code(method, json!({ "uri": URI })), -32603);
        client.change(URI, json!([{ "text": "val x = missing" }]));
        assert_eq!(client.diagnostics(URI).len(), 1);
    }
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only debug builds can be told to stall")]
fn running_and_queued_requests_can_be_cancelled() {
    let mut client = client_with_document();
    let stall = |_| client.send_request("damas/debug/runUntilCancelled", json!({ "uri": URI }));
    let ids: Vec<Value> = (0..200).map(stall).collect();
    assert_eq!(client.diagnostics(URI), Vec::<Value>::new());
    for id in ids.iter().rev() {
        client.notify("$/cancelRequest", json!({ "id": id }));
        assert_eq!(client.response(id)["error"]["code"], -32800);
    }
    assert_eq!(client.text(URI), TEXT);
}

#[test]
#[cfg_attr(not(debug_assertions), ignore = "only debug builds can be told to stall")]
fn exit_does_not_wait_for_endless_work() {
    let mut client = client_with_document();
    client.send_request("damas/debug/runUntilCancelled", json!({ "uri": URI }));
    client.notify("exit", Value::Null);
    assert_eq!(client.ending().0, Some(1));
}
