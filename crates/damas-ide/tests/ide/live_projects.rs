//! Projects that change, in the editor and on disk.

use std::fs;
use std::sync::{Arc, Mutex};

use damas_ide::{FileId, Host, TextRange, TextSize};

use crate::projects::{Folder, projects};

const SOURCES: &str = "
--- a.sml
structure A = struct fun base x = x + 1 fun other y = [y] end
--- b.sml
structure B = struct val user = A.base 1 val bystander = A.other 1 end
--- c.sml
structure C = struct val far = B.bystander end
";
const ML_BASIS: &str = "--- all.mlb\n$(SML_LIB)/basis/basis.mlb a.sml b.sml c.sml";
const CM: &str = "--- all.cm\nGroup is c.sml b.sml a.sml";

fn replace(host: &mut Host, file: FileId, old: &str, new: &str) {
    let start = host.snapshot().text(file).find(old).unwrap();
    host.edit(file, TextRange::at(TextSize::new(start as u32), TextSize::of(old)), new);
}

fn places(folder: &Folder, host: &Host) -> Vec<String> {
    folder.report(host).iter().map(|line| line.split(" «").next().unwrap().to_owned()).collect()
}

#[test]
fn an_edit_infers_only_the_bindings_that_mention_what_changed() {
    for project in [ML_BASIS, CM] {
        let folder = Folder::new(&format!("{SOURCES}{project}"));
        let ran = Arc::<Mutex<Vec<String>>>::default();
        let log = ran.clone();
        let mut host = Host::observed(move |query| log.lock().unwrap().push(query.to_owned()));
        let file = folder.open(&mut host, "a.sml");
        assert_eq!(places(&folder, &host), [""; 0]);
        let mut edit = |old, new| {
            ran.lock().unwrap().clear();
            replace(&mut host, file, old, new);
            let places = places(&folder, &host);
            let count = |query| ran.lock().unwrap().iter().filter(|it| *it == query).count();
            (places, count("draft"), count("live_draft"), count("providers"))
        };
        assert_eq!(edit("x + 1", "x + 2"), (vec![], 0, 1, 0));
        assert_eq!(edit("x + 2", "x + 2.0"), (vec!["b.sml: type-mismatch".to_owned()], 2, 1, 0));
        let (_, drafts, _, tables) = edit("fun other", "val new = 0 fun other");
        assert!(drafts <= 2 && tables == 0, "{drafts} drafts and {tables} tables");
    }
}

#[test]
fn a_new_mention_reorders_a_cm_group() {
    let (folder, mut host) = (
        Folder::new(&format!("{SOURCES}{CM} d.sml\n--- d.sml\nstructure D = struct val d = 1 end")),
        Host::new(),
    );
    let file = folder.open(&mut host, "a.sml");
    replace(&mut host, file, "x + 1", "x + D.d");
    assert_eq!(places(&folder, &host), [""; 0]);
    replace(&mut host, file, "D.d", "length C.far");
    assert_eq!(places(&folder, &host), ["all.cm: dependency-cycle"]);
    replace(&mut host, file, "length C.far", "1");
    assert_eq!(places(&folder, &host), [""; 0]);
}

#[test]
fn a_buffer_hides_the_disk_until_it_is_closed() {
    let (folder, mut host) = (Folder::new(&format!("{SOURCES}{ML_BASIS}")), Host::new());
    folder.open(&mut host, "c.sml");
    let project = folder.open(&mut host, "all.mlb");
    replace(&mut host, project, "b.sml", "");
    folder.write("all.mlb", "$(SML_LIB)/basis/basis.mlb a.sml b.sml c.sml gone.sml");
    host.refresh(&[]);
    assert_eq!(places(&folder, &host), ["c.sml: unbound-name"]);
    host.close(project);
    assert_eq!(places(&folder, &host), ["all.mlb: missing-file"]);
}

#[test]
fn changes_on_disk_are_picked_up() {
    let (folder, mut host) = (Folder::new(SOURCES), Host::new());
    folder.open(&mut host, "b.sml");
    let mut after = |change: &dyn Fn()| {
        change();
        assert!(host.refresh(&[folder.path("all.mlb")]) && !host.refresh(&[]));
        places(&folder, &host)
    };
    assert_eq!(
        after(&|| folder.write("all.mlb", "$(SML_LIB)/basis/basis.mlb a.sml b.sml")),
        [""; 0]
    );
    let rename = |from, to| fs::rename(folder.path(from), folder.path(to)).unwrap();
    assert_eq!(after(&|| rename("a.sml", "z.sml")), ["all.mlb: missing-file"]);
    assert_eq!(after(&|| rename("z.sml", "a.sml")), [""; 0]);
    assert_eq!(
        after(&|| folder.write("a.sml", "structure A = struct fun base x = x end")),
        ["b.sml: unbound-name"]
    );
    assert_eq!(after(&|| rename("all.mlb", "all.old")), ["b.sml: unbound-name"; 2]);
}

#[test]
fn a_used_file_is_checked_in_its_user_and_follows_edits_there() {
    let folder = Folder::new(
        "--- main.sml\nuse \"a.sml\"; use \"b.sml\";\n--- a.sml\nval a = 1\n--- b.sml\nval b = a",
    );
    let mut host = Host::new();
    let used = folder.open(&mut host, "b.sml");
    assert_eq!(places(&folder, &host), [""; 0]);
    let main = folder.open(&mut host, "main.sml");
    assert_eq!(host.snapshot().owner(used), Some(main));
    replace(&mut host, main, "use \"a.sml\";", "");
    assert_eq!(places(&folder, &host), ["b.sml: unbound-name"]);
}

#[test]
fn projects_after_an_edit_equal_a_cold_start() {
    for (index, project) in projects().iter().enumerate() {
        let names: Vec<&str> = project.lines().filter_map(|it| it.strip_prefix("--- ")).collect();
        let (folder, name) = (Folder::new(project), names[index % names.len()]);
        let start = || {
            let mut host = Host::new();
            folder.request_all(&mut host);
            let file = folder.open(&mut host, name);
            (folder.report(&host), host, file)
        };
        let (before, mut host, file) = start();
        let text = host.snapshot().text(file);
        let first_line = text.split_inclusive('\n').next().unwrap_or_default();
        replace(&mut host, file, first_line, "");
        folder.write(name, &text[first_line.len()..]);
        assert_eq!(folder.report(&host), start().0, "{name} of {project}");
        replace(&mut host, file, "", first_line);
        assert_eq!(folder.report(&host), before, "{name} of {project}");
    }
}
