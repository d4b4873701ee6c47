//! Counts the queries that an edit runs.

use std::sync::{Arc, Mutex};

use damas_ide::{FileId, FileSource, Host, TextRange, TextSize};

const FUNCTIONS: &str = "
fun base x = x + 1
fun user y = (base y, y)
fun bystander z = [z]
fun indirect w = (ignore (user w); 0)
val _ = bystander 1
val _ = bystander 2
";

/// The same functions at the top, and in each kind of module.
fn programs() -> Vec<String> {
    let wrappers = [
        ("", ""),
        ("structure S = struct", "end"),
        (
            "structure S :> sig val bystander : 'a -> 'a list end = struct structure Inner = struct",
            "end open Inner end",
        ),
        (
            "functor F (type t) = struct",
            "end structure A = F (type t = int) val used = A.bystander 1",
        ),
        ("local", "in val visible = bystander 3 end"),
    ];
    wrappers.iter().map(|(head, tail)| format!("{head}{FUNCTIONS}{tail}")).collect()
}

struct Session {
    host: Host,
    file: FileId,
    ran: Arc<Mutex<Vec<String>>>,
}

impl Session {
    fn new(text: &str) -> Session {
        let ran = Arc::<Mutex<Vec<String>>>::default();
        let log = ran.clone();
        let mut host = Host::observed(move |query| log.lock().unwrap().push(query.to_owned()));
        let file = host.open(FileSource::Buffer("test".into()), text);
        assert_eq!(host.snapshot().diagnostics(file).unwrap(), []);
        Session { host, file, ran }
    }

    /// Makes the edit, checks the file, and returns how many diagnostics it has.
    fn replace(&mut self, old: &str, new: &str) -> usize {
        self.ran.lock().unwrap().clear();
        let start = self.host.snapshot().text(self.file).find(old).unwrap();
        self.host.edit(
            self.file,
            TextRange::at(TextSize::new(start as u32), TextSize::of(old)),
            new,
        );
        self.host.snapshot().diagnostics(self.file).unwrap().len()
    }

    fn count(&self, query: &str) -> usize {
        self.ran.lock().unwrap().iter().filter(|ran| *ran == query).count()
    }

    fn inferred(&self) -> usize {
        self.count("draft") + self.count("details")
    }
}

#[test]
fn a_body_edit_that_keeps_the_scheme_infers_one_binding() {
    for program in programs() {
        let mut session = Session::new(&program);
        assert_eq!(session.replace("x + 1", "x + x + 1"), 0);
        assert_eq!((session.inferred(), session.count("unit_scopes")), (1, 0), "{program}");
    }
}

#[test]
fn an_error_that_keeps_the_scheme_infers_one_binding() {
    for program in programs() {
        let mut session = Session::new(&program);
        // The first error also reads the Basis functions that could mend it.
        assert_eq!(session.replace("x + 1", "if \"no\" then x + 1 else 2"), 1);
        assert_eq!(session.replace("\"no\"", "true"), 0);
        assert_eq!(session.replace("true", "\"yes\""), 1);
        assert_eq!(session.inferred(), 1, "{program}");
    }
}

#[test]
fn a_new_scheme_infers_the_users_and_no_others() {
    for program in programs() {
        let mut session = Session::new(&program);
        // The result types of `base` and `user` change. `indirect` is checked, and keeps its scheme.
        assert_eq!(session.replace("x + 1", "[x + 1]"), 0);
        assert_eq!(session.inferred(), 3, "{program}");
    }
}

#[test]
fn comments_and_blank_lines_infer_nothing() {
    for program in programs() {
        let mut session = Session::new(&program);
        for (old, new) in [
            ("fun user", "\n\nfun user"),
            ("fun base", "(* Adds. *) fun base"),
            ("+ 1", "+ (* one *)\n 1"),
        ] {
            assert_eq!(session.replace(old, new), 0);
            assert_eq!(session.inferred(), 0, "{new} in {program}");
        }
    }
}

#[test]
fn a_new_unrelated_binding_infers_one() {
    for program in programs() {
        let mut session = Session::new(&program);
        // A sealed structure with a new member is also matched against its signature again.
        // `y` is also a parameter further down, and `val _` has namesakes.
        for new in ["val y = 2", "val _ = 3", "fun fresh () = ()"] {
            assert_eq!(session.replace("fun base", &format!("{new}\nfun base")), 0);
            let matches = usize::from(program.contains(":>") && !new.contains('_'));
            assert_eq!(session.inferred(), 1 + matches, "{new} in {program}");
        }
    }
}

#[test]
fn a_signature_shields_the_users_of_a_structure() {
    let mut session = Session::new(
        "structure S : sig val f : int -> int end = struct fun f x = x + 1 end val a = S.f 1 val b = S.f 2",
    );
    assert_eq!(session.replace("x + 1", "x"), 0);
    // The function, and the match of the structure against its signature.
    assert_eq!(session.inferred(), 2);
}

#[test]
fn an_open_type_elsewhere_costs_an_edit_nothing() {
    let mut session =
        Session::new(&format!("val cell = ref [] val () = cell := [\"a\"] {FUNCTIONS}"));
    assert_eq!(session.replace("x + 1", "x + 2"), 0);
    assert_eq!((session.inferred(), session.count("settlement")), (1, 0));
}
