use crate::cursor::{Marked, assert_valid};

fn titles(program: &str, prefix: &str) -> Vec<String> {
    let marked = Marked::new(program);
    let actions = marked.analysis().actions(marked.file, marked.selection()).unwrap();
    actions
        .into_iter()
        .map(|action| action.title)
        .filter(|title| title.starts_with(prefix))
        .collect()
}

/// The first action whose title starts so gives `after`, which has no error or warning.
#[track_caller]
fn check(title: &str, before: &str, after: &str) {
    let marked = Marked::new(before);
    let actions = marked.analysis().actions(marked.file, marked.selection()).unwrap();
    let action = actions.iter().find(|action| action.title.starts_with(title));
    assert_eq!(marked.edited(&action.unwrap_or_else(|| panic!("{actions:#?}")).edits), after);
    assert_valid(after);
}

#[test]
fn an_unbound_name_is_qualified() {
    check("Qualify", "val f = ‸revAppend", "val f = List.revAppend");
    check("Qualify", "val f = ‸joinDirFile", "val f = OS.Path.joinDirFile");
    check("Qualify", "val f = ‸Path.dir", "val f = OS.Path.dir");
    check("Qualify", "val s : ‸radix list = []", "val s : StringCvt.radix list = []");
}

#[test]
fn an_opened_name_is_qualified() {
    let start = "structure A = struct val x = 1 fun ++ (a, _) = a end\n";
    check(
        "Qualify",
        &format!("{start}val y = let open A in ‸x end"),
        &format!("{start}val y = let open A in A.x end"),
    );
    assert!(titles(&format!("{start}open A infix ++ val y = 1 ‸++ 2"), "Qualify").is_empty());
    assert!(
        titles(&format!("{start}open A structure A = struct end val y = ‸x"), "Qualify").is_empty()
    );
    assert!(titles("val x = 1 val y = ‸x", "Qualify").is_empty());
}
