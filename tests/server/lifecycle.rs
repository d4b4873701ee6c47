use serde_json::{Value, json};

use crate::client::{Client, URI};

#[test]
fn exit_after_shutdown_gives_0_while_input_is_open() {
    for params in [Value::Null, json!({}), json!([])] {
        let mut client = Client::start();
        assert_eq!(client.request("shutdown", params), Value::Null);
        client.notify("exit", Value::Null);
        assert_eq!(client.ending().0, Some(0));
    }
}

#[test]
fn exit_without_shutdown_gives_1() {
    for mut client in [Client::start(), Client::uninitialized()] {
        client.notify("exit", Value::Null);
        assert_eq!(client.ending().0, Some(1));
    }
}

#[test]
fn the_end_of_input_ends_the_server_even_inside_a_message() {
    for unfinished in ["", "Content-Le", "Content-Length: 10\r\n\r\n{"] {
        let mut client = Client::start();
        client.send_bytes(unfinished.as_bytes());
        client.close_input();
        assert_eq!(client.ending().0, Some(1));
    }
}

#[test]
fn a_client_that_never_waits_gets_every_answer() {
    let mut client = Client::uninitialized();
    let initialize = client.send_request("initialize", json!({ "capabilities": {} }));
    client.notify("initialized", json!({}));
    client.open(URI, "val x = 1");
    let text = client.send_request("damas/debug/text", json!({ "uri": URI }));
    let shutdown = client.send_request("shutdown", Value::Null);
    assert_eq!(client.receive(|_| true)["id"], initialize);
    assert_eq!(client.response(&text)["result"], "val x = 1");
    assert_eq!(client.response(&shutdown).get("result"), Some(&Value::Null));
}

#[test]
fn requests_are_refused_before_initialize_and_after_shutdown() {
    let mut client = Client::uninitialized();
    client.open(URI, "val early = 1");
    assert_eq!(client.error_code("textDocument/hover", json!({})), -32002);
    assert_eq!(client.error_code("no/such", json!({})), -32002);
    assert_eq!(client.error_code("initialize", Value::Null), -32602);

    client.request("initialize", json!({ "capabilities": {} }));
    assert_eq!(client.text(URI), Value::Null);
    assert_eq!(client.error_code("initialize", json!({ "capabilities": {} })), -32600);

    client.request("shutdown", Value::Null);
    assert_eq!(client.error_code("textDocument/hover", json!({})), -32600);
    assert_eq!(client.error_code("shutdown", Value::Null), -32600);
}

#[test]
fn capabilities_of_an_unknown_shape_do_not_stop_initialize() {
    let client = Client::with_params(json!({
        "rootUri": "not a uri",
        "capabilities": {
            "workspace": { "diagnostics": { "refreshSupport": true } },
            "textDocument": { "hover": { "contentFormat": ["asciidoc"] } },
        },
    }));
    assert_eq!(client.server["serverInfo"]["name"], "damas");
    assert_eq!(client.server["capabilities"]["textDocumentSync"]["change"], 2);
}

#[cfg(unix)]
#[test]
fn the_server_ends_with_its_parent() {
    // Any process that stays alive will do as the editor.
    let editor = Client::start();
    let params = json!({ "processId": editor.process_id(), "capabilities": {} });
    let mut client = Client::with_params(params);
    client.open(URI, "val x = 1");
    assert_eq!(client.text(URI), "val x = 1");
    drop(editor);
    assert_eq!(client.ending().0, Some(1));
}

#[test]
fn status_goes_only_to_clients_that_ask() {
    let mut client = Client::with_capabilities(json!({ "experimental": { "damasStatus": true } }));
    for text in ["val x = 1", "val x = missing"] {
        assert_eq!(client.expect("damas/status")["params"], json!({ "state": "working" }));
        assert_eq!(client.expect("damas/status")["params"], json!({ "state": "ready" }));
        client.open(URI, text);
    }

    let mut client = Client::start();
    client.open(URI, "val x = 1");
    client.diagnostics(URI);
    client.close_input();
    assert_eq!(client.ending().1, Vec::<Value>::new());
}
