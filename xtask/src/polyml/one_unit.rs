//! Rewrites a program as a single compilation unit.
//!
//! Poly/ML ends a unit at a top-level `;`, and the next unit sees its bindings only once it has
//! run. So a program that must not run has to lose those semicolons. The price: a type that `;`
//! would have closed (an overloaded operator, a flexible record) stays open to the end of the file.
//!
//! The scanner here is not Damas's own, so that a fault there cannot sway the judge.

const OPENERS: &[&str] = &["(", "[", "{", "let", "local", "abstype", "struct", "sig"];
const CLOSERS: &[&str] = &[")", "]", "}", "end"];
const DECLARATION_STARTS: &[&str] = &[
    "val",
    "fun",
    "type",
    "datatype",
    "abstype",
    "exception",
    "local",
    "open",
    "infix",
    "infixr",
    "nonfix",
    "structure",
    "signature",
    "functor",
];

/// Blanks each top-level `;` and binds each top-level expression to `it`. Lines keep their numbers.
pub fn join(program: &[u8]) -> Vec<u8> {
    let mut unit = Vec::with_capacity(program.len());
    let mut depth = 0usize;
    // What must be written to end the current phrase; `None` between phrases.
    let mut phrase_end: Option<&[u8]> = None;
    let mut rest = program;
    while !rest.is_empty() {
        let token = rest.split_off(..token_len(rest)).expect("a token lies within the text");
        if token == b";" && depth == 0 {
            unit.extend(phrase_end.take().unwrap_or_default());
            unit.push(b' ');
            continue;
        }
        let is_one_of = |words: &[&str]| words.iter().any(|word| word.as_bytes() == token);
        if phrase_end.is_none() && !is_space(token[0]) && !token.starts_with(b"(*") {
            if is_one_of(DECLARATION_STARTS) {
                phrase_end = Some(b"");
            } else {
                // The brackets keep `1 val x = 2` a syntax error.
                unit.extend(b"val it = ( ");
                phrase_end = Some(b" )");
            }
        }
        if is_one_of(OPENERS) {
            depth += 1;
        } else if is_one_of(CLOSERS) {
            depth = depth.saturating_sub(1);
        }
        unit.extend(token);
    }
    unit.extend(phrase_end.unwrap_or_default());
    unit
}

fn is_space(byte: u8) -> bool {
    byte.is_ascii_whitespace() || byte == b'\x0b'
}

/// The length of the comment, string, word or other single byte that `text` starts with.
fn token_len(text: &[u8]) -> usize {
    let len = match text {
        [b'(', b'*', ..] => comment_len(text),
        [b'"', ..] => string_len(text),
        [b'a'..=b'z' | b'A'..=b'Z' | b'\'', ..] => {
            text.iter().take_while(|b| b.is_ascii_alphanumeric() || b"_'".contains(b)).count()
        }
        _ => 1,
    };
    len.min(text.len())
}

fn comment_len(text: &[u8]) -> usize {
    let (mut len, mut depth) = (2, 1);
    while depth > 0 && len < text.len() {
        (len, depth) = match text[len..] {
            [b'(', b'*', ..] => (len + 2, depth + 1),
            [b'*', b')', ..] => (len + 2, depth - 1),
            _ => (len + 1, depth),
        };
    }
    len
}

fn string_len(text: &[u8]) -> usize {
    let mut len = 1;
    while len < text.len() {
        len += match &text[len..] {
            [b'"', ..] => return len + 1,
            [b'\\', b'^', ..] => 3,
            // A gap, `\ ... \`, or else one escaped character.
            [b'\\', rest @ ..] => 2 + rest.iter().take_while(|&&b| is_space(b)).count(),
            _ => 1,
        };
    }
    len
}

#[cfg(test)]
mod tests {
    fn join(program: &str) -> String {
        String::from_utf8(super::join(program.as_bytes())).unwrap()
    }

    #[test]
    fn blanks_top_level_semicolons() {
        assert_eq!(join("val x = 1;;\nfun f y = y;"), "val x = 1  \nfun f y = y ");
    }

    #[test]
    fn binds_expressions_to_it() {
        assert_eq!(join("f 1; (* c *) (a; b)"), "val it = ( f 1 )  (* c *) val it = ( (a; b) )");
    }

    #[test]
    fn keeps_semicolons_in_brackets_comments_and_strings() {
        for program in [
            "structure S = struct val legend = 1; val x' = let in a; b end; end",
            "(* ; (* ; *) ; *) val x = 1",
            r#"val s = ["\";", "\^\", ";", "\  \", ";"] val t = "\  \" val u = ";""#,
        ] {
            assert_eq!(join(program), program);
        }
    }

    #[test]
    fn unfinished_tokens_run_to_the_end() {
        for program in ["(* ;", "val s = \"; \\", "val s = \"; \\^"] {
            assert_eq!(join(program), program);
        }
    }
}
