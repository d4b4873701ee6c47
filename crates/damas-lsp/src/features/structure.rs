use damas_ide::Cancellable;
use tower_lsp::lsp_types::*;

use crate::engine::View;

/// JSON parsers give up on deep nesting.
const MAX_SELECTIONS: usize = 60;

pub fn folding_ranges(view: &View) -> Cancellable<Option<Vec<FoldingRange>>> {
    let folds = view.analysis.folds(view.file)?.into_iter().map(|fold| {
        let Range { start, end } = view.text.range(fold.range);
        let kind = fold.is_comment.then_some(FoldingRangeKind::Comment);
        FoldingRange { start_line: start.line, end_line: end.line, kind, ..Default::default() }
    });
    let mut folds: Vec<FoldingRange> = folds.collect();
    // A line has one handle, which is the outermost fold's.
    folds.dedup_by_key(|fold| fold.start_line);
    Ok(Some(folds))
}

pub fn selection_ranges(
    view: &View,
    positions: &[Position],
) -> Cancellable<Option<Vec<SelectionRange>>> {
    let chain = |&position: &Position| {
        let found = view.analysis.selections(view.file, view.text.offset(position))?;
        let outermost_first = found.into_iter().take(MAX_SELECTIONS).rev();
        let innermost = outermost_first.fold(None, |parent: Option<SelectionRange>, range| {
            Some(SelectionRange { range: view.text.range(range), parent: parent.map(Box::new) })
        });
        Ok(innermost
            .unwrap_or(SelectionRange { range: Range::new(position, position), parent: None }))
    };
    positions.iter().map(chain).collect::<Cancellable<_>>().map(Some)
}
