mod diagnostics;
mod editing;
mod explain;
mod hover;
mod inlay_hints;
mod lifecycle;
mod protocol;
mod sync;
