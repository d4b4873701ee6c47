//! Lexer, parser and lossless syntax trees.
