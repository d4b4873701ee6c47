//! Reading any text as a CM file does not panic.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| damas_fuzz::project_file("sources.cm", text));
