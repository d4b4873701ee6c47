//! Puts users' text into Markdown so that it stays text.

/// The fence is longer than any run of backticks inside, as SML names may contain them.
pub fn code_block(code: &str) -> String {
    let longest_run = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    format!("{fence}sml\n{code}\n{fence}")
}

/// Markdown that shows `text` as it is, with its line breaks and indentation.
pub fn escape(text: &str) -> String {
    text.lines().map(escape_line).collect::<Vec<_>>().join("  \n")
}

fn escape_line(line: &str) -> String {
    let words = line.trim_start();
    // Real indentation would start a code block, in which the backslashes show.
    let mut escaped = "&nbsp;".repeat(line.chars().take_while(|c| c.is_whitespace()).count());
    for character in words.chars() {
        if character.is_ascii_punctuation() && !",;?'\"".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// With LF line ends and no other control character, which a terminal editor might obey.
pub fn printable(text: &str) -> String {
    let shown = |character: char| match character {
        '\r' => '\n',
        '\n' | '\t' => character,
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    text.replace("\r\n", "\n").chars().map(shown).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_cannot_close_its_fence() {
        assert_eq!(code_block("val x : int"), "```sml\nval x : int\n```");
        assert_eq!(code_block("val ``` : int"), "````sml\nval ``` : int\n````");
    }

    #[test]
    fn markup_is_escaped_and_layout_kept() {
        assert_eq!(escape("[a](command:b) <i>"), r"\[a\]\(command\:b\) \<i\>");
        assert_eq!(escape("a, b\n  # c"), "a, b  \n&nbsp;&nbsp;\\# c");
    }

    #[test]
    fn control_characters_are_replaced() {
        assert_eq!(printable("a\r\nb\rc\x1b[0m"), "a\nb\nc\u{FFFD}[0m");
    }
}
