//! Diagnostics as JSON: lsp-types would normalise the client's spelling of a URI.

use damas_ide::{Cancellable, Diagnostic, FileRange, Related, Severity, UNUSED_BINDING};
use serde_json::{Value, json};
use tower_lsp::lsp_types::{DiagnosticSeverity, DiagnosticTag, Range};

use crate::engine::View;

pub fn diagnostics(view: &View) -> Cancellable<Vec<Value>> {
    let found = view.analysis.diagnostics(view.file)?;
    found.iter().map(|found| view.stop_if_cancelled().map(|()| convert(view, found))).collect()
}

/// With the hints that matter only where the text is seen.
pub fn diagnostics_while_open(view: &View) -> Cancellable<Vec<Value>> {
    Ok(diagnostics(view)?.into_iter().chain(unused(view)?).collect())
}

fn unused(view: &View) -> Cancellable<Vec<Value>> {
    let hint = |(name, range)| {
        let message = format!("`{name}` is never used");
        let mut hint = diagnostic(view.text.range(range), Severity::Hint, UNUSED_BINDING, &message);
        if view.capabilities.editing.unnecessary_tag {
            hint["tags"] = json!([DiagnosticTag::UNNECESSARY]);
        }
        hint
    };
    Ok(view.analysis.unused_bindings(view.file)?.into_iter().map(hint).collect())
}

/// Says why a file could not be checked at all.
pub fn whole_file_error(code: &str, message: &str) -> Value {
    diagnostic(Range::default(), Severity::Error, code, message)
}

fn convert(view: &View, found: &Diagnostic) -> Value {
    let range = view.text.range(found.range);
    let mut converted = diagnostic(range, found.severity, found.code, &found.message);
    if view.capabilities.related_information && !found.related.is_empty() {
        let own_place = FileRange { file: view.file, range: found.range };
        let related = found.related.iter().filter_map(|Related { place, message }| {
            // A place that the editor cannot open still has something to say.
            let (uri, range) = view.locate(*place).or_else(|| view.locate(own_place))?;
            Some(json!({ "location": { "uri": uri, "range": range }, "message": message }))
        });
        converted["relatedInformation"] = related.collect();
    }
    converted
}

fn diagnostic(range: Range, severity: Severity, code: &str, message: &str) -> Value {
    let severity = match severity {
        Severity::Error => DiagnosticSeverity::ERROR,
        Severity::Warning => DiagnosticSeverity::WARNING,
        Severity::Hint => DiagnosticSeverity::HINT,
    };
    json!({ "range": range, "severity": severity, "code": code, "source": "damas", "message": message })
}
