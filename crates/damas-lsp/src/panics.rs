//! Turns a panic into a message, so that it fails one piece of work and not the server.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

use tower_lsp::jsonrpc::Error;

pub struct Panic(pub String);

impl Panic {
    pub fn new(payload: Box<dyn Any + Send>) -> Panic {
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        let cause = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
        Panic(format!("internal error in Damas: {cause}"))
    }
}

impl From<Panic> for Error {
    fn from(panic: Panic) -> Error {
        Error { message: panic.0.into(), ..Error::internal_error() }
    }
}

pub fn catch<T>(work: impl FnOnce() -> T) -> Result<T, Panic> {
    catch_unwind(AssertUnwindSafe(work)).map_err(Panic::new)
}
