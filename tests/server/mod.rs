mod diagnostics;
mod editing;
mod hover;
mod inlay_hints;
mod lifecycle;
mod protocol;
mod sync;
