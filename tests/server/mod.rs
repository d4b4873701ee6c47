mod diagnostics;
mod hover;
mod inlay_hints;
mod lifecycle;
mod protocol;
mod sync;
