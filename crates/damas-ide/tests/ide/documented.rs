//! The examples in the manual give the codes that it says they do.

use damas_ide::Severity;

#[test]
fn each_example_gives_its_code() {
    let manual = include_str!("../../../../docs/diagnostics.md");
    let rows: Vec<Vec<&str>> = manual
        .lines()
        .filter(|line| line.starts_with("| `"))
        .map(|line| line.split(" | ").collect())
        .collect();
    assert!(rows.len() > 20, "the tables were not found");
    for row in rows {
        let code = row[0].trim_matches(['|', ' ', '`']);
        let example = row[2].trim_matches(['|', ' ', '`']).replace("\\|", "|");
        let found = crate::diagnostics(&example)
            .into_iter()
            .filter(|found| found.severity != Severity::Hint);
        let found: Vec<_> =
            found.map(|found| (found.code, found.severity == Severity::Warning)).collect();
        assert_eq!(found, [(code, row[1].starts_with("Warning"))], "{example}");
    }
}
