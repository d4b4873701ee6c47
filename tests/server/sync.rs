use fastrand::Rng;
use serde_json::{Value, json};

use crate::client::{Client, URI, position, range};

fn client_counting_in(encoding: &str) -> Client {
    let client =
        Client::with_capabilities(json!({ "general": { "positionEncodings": [encoding] } }));
    assert_eq!(client.server["capabilities"]["positionEncoding"], encoding);
    client
}

#[test]
fn positions_that_do_not_exist_are_clamped() {
    let huge = json!({ "start": position(1, 0), "end": { "line": 1e18, "character": -1 } });
    let mut client = Client::start();
    for (replaced, expected) in [
        (range((0, 99), (0, 99)), "a😀!\r\nb"),
        (range((9, 0), (9, 9)), "a😀\r\nb!"),
        (range((0, 2), (0, 2)), "a!😀\r\nb"),
        (range((1, 0), (0, 1)), "a!b"),
        (huge, "a😀\r\n!"),
    ] {
        client.open(URI, "a😀\r\nb");
        client.edit(URI, replaced, "!");
        assert_eq!(client.text(URI), expected);
    }
}

#[test]
fn documents_that_are_not_open_are_left_alone() {
    let mut client = Client::start();
    client.edit(URI, range((0, 0), (0, 0)), "val x = 1");
    client.close(URI);
    assert_eq!(client.text(URI), Value::Null);
    assert_eq!(client.hover(URI, 0, 4), Value::Null);
}

#[test]
fn two_spellings_of_one_path_keep_their_own_texts() {
    let (one, other) = ("file:///c:/work/a.sml", "file:///c%3A/work/a.sml");
    let mut client = Client::start();
    client.open(one, "val a = 1");
    client.open(other, "");
    client.edit(one, range((0, 8), (0, 9)), "2");
    assert_eq!((client.text(one), client.text(other)), ("val a = 2".into(), "".into()));
}

/// Every offset that a position can name, with that position, worked out apart from the server.
fn places(text: &str, encoding: &str) -> Vec<(usize, (u32, u32))> {
    let (mut places, mut line, mut column) = (Vec::new(), 0, 0);
    for (offset, character) in text.char_indices() {
        if character == '\n' && text[..offset].ends_with('\r') {
            continue;
        }
        places.push((offset, (line, column)));
        match character {
            '\r' | '\n' => (line, column) = (line + 1, 0),
            _ if encoding == "utf-8" => column += character.len_utf8() as u32,
            _ => column += character.len_utf16() as u32,
        }
    }
    places.push((text.len(), (line, column)));
    places
}

fn random_change(random: &mut Rng, text: &mut String, encoding: &str) -> Value {
    const PIECES: [&str; 16] = [
        "val x = ",
        "fun f y = ",
        "1",
        " + ",
        "x ",
        "(*",
        "*)",
        "\"",
        "\n",
        "\r",
        "\r\n",
        "é",
        "è",
        "∀",
        "😀",
        "😁",
    ];
    let places = places(text, encoding);
    let start = random.usize(..places.len());
    let (start, end) = (places[start], places[(start + random.usize(..12)).min(places.len() - 1)]);
    let insert: String = (0..random.usize(..6)).map(|_| PIECES[random.usize(..16)]).collect();
    text.replace_range(start.0..end.0, &insert);
    match random.usize(..8) {
        0 => json!({ "text": text }),
        _ => json!({ "range": range(start.1, end.1), "text": insert }),
    }
}

/// Nothing waits for a reply, so edits and requests also have every chance to overtake each other.
#[test]
fn the_servers_copy_equals_the_clients_after_random_edits() {
    for (seed, encoding) in [(1, "utf-16"), (2, "utf-8"), (3, "utf-16"), (4, "utf-8")] {
        let (mut random, mut text) = (Rng::with_seed(seed), String::new());
        let mut client = client_counting_in(encoding);
        client.open(URI, &text);
        let mut expected = Vec::new();
        for step in 0..750 {
            let changes =
                (0..random.usize(..3)).map(|_| random_change(&mut random, &mut text, encoding));
            client.change(URI, changes.collect());
            if random.usize(..5) == 0 {
                let id = client.send_request("damas/debug/text", json!({ "uri": URI }));
                expected.push((step, id, text.clone()));
            }
        }
        for (step, id, text) in expected {
            assert_eq!(client.response(&id)["result"], text, "seed {seed}, step {step}");
        }
        let edited = client.diagnostics(URI);
        let mut cold = client_counting_in(encoding);
        cold.open(URI, &text);
        assert_eq!(edited, cold.diagnostics(URI), "seed {seed}");
    }
}
