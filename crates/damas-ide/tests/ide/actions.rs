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
    check("Qualify", "val f = ‸filter not [true]", "val f = List.filter not [true]");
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

/// As [`check`], with `?` for the body that an action cannot write.
#[track_caller]
fn stubs(title: &str, before: &str, after: &str) {
    check(title, before, &after.replace('?', "raise Fail \"unimplemented\""));
}

#[test]
fn missing_arms_are_added() {
    stubs(
        "Add the missing arms",
        "fun f x =\n  ‸case x of\n    LESS => 1",
        "fun f x =\n  case x of\n    LESS => 1\n  | EQUAL => ?\n  | GREATER => ?",
    );
    stubs(
        "Add the missing arm",
        "val f = fn 0 => ‸1 | 1 => 2",
        "val f = fn 0 => 1 | 1 => 2 | _ => ?",
    );
    stubs(
        "Add the missing clauses",
        "fun ‸f (SOME []) true = 1",
        "fun f (SOME []) true = 1\n  | f NONE _ = ?\n  | f (SOME (_ :: _)) _ = ?\n  | f (SOME []) false = ?",
    );
    stubs(
        "Add the missing clause",
        "fun ‸f [] = fn x => x\r\n",
        "fun f [] = (fn x => x)\r\n  | f (_ :: _) = ?\r\n",
    );
    let start = "structure A = struct datatype t = B | C of int end\n";
    stubs(
        "Add the missing arm",
        &format!("{start}val f = ‸fn A.B => 1"),
        &format!("{start}val f = fn A.B => 1\n         | A.C _ => ?"),
    );
    stubs(
        "Add the missing arms",
        "fun f (x : int list) =\n  case x of‸\nval y = 1",
        "fun f (x : int list) =\n  case x of\n    [] => ?\n  | _ :: _ => ?\nval y = 1",
    );
    assert!(titles("val f = ‸fn _ => 1", "Add").is_empty());
}

#[test]
fn a_variable_is_split() {
    check(
        "Split",
        "fun f (x : int option) =\n  case x of\n    ‸y => 1",
        "fun f (x : int option) =\n  case x of\n    NONE => 1\n  | SOME _ => 1",
    );
    check(
        "Split",
        "fun f ‸xs = length xs",
        "fun f (xs as []) = length xs\n  | f (xs as _ :: _) = length xs",
    );
    check(
        "Split",
        "fun f LESS = 0\n  | f ‸_ = 1",
        "fun f LESS = 0\n  | f EQUAL = 1\n  | f GREATER = 1",
    );
    check(
        "Split",
        "fun f ({‸a} : {a : bool}) = 1",
        "fun f ({a = false} : {a : bool}) = 1\n  | f ({a = true} : {a : bool}) = 1",
    );
    let start = "structure A = struct datatype t = B | C of int end\n";
    check(
        "Split",
        &format!("{start}fun f (‸x : A.t) = 1"),
        &format!("{start}fun f (A.B : A.t) = 1\n  | f ((A.C _) : A.t) = 1"),
    );
    check("Split", "fun f (_, true) = 0 | f (_, ‸_) = 1", "fun f (_, true) = 0 | f (_, false) = 1");
    assert!(titles("fun f ‸x = x + 1", "Split").is_empty());
}

#[test]
fn an_unbound_function_is_created() {
    stubs(
        "Create",
        "(* About f. *)\nfun f n = 1 + ‸g (n + 1, \"\") n",
        "fun g (_ : int, _ : string) (n : int) : int = ?\n\n(* About f. *)\nfun f n = 1 + g (n + 1, \"\") n",
    );
    stubs(
        "Create",
        "structure A = struct\n  val x : string list = map ‸show [1.0]\nend",
        "structure A = struct\n  fun show (_ : real) : string = ?\n\n  val x : string list = map show [1.0]\nend",
    );
    stubs("Create", "val x = (‸g 1; g \"\"; ())", "fun g _ = ?\n\nval x = (g 1; g \"\"; ())");
    stubs(
        "Create",
        "val () = ‸g 1.0 val () = g \"\"",
        "fun g _ = ?\n\nval () = g 1.0 val () = g \"\"",
    );
    stubs(
        "Create",
        "val () = let datatype t = A in ‸g A end",
        "fun g _ = ?\n\nval () = let datatype t = A in g A end",
    );
    assert!(titles("val x = 1 + ‸y", "Create").is_empty());
}

#[test]
fn missing_members_are_added() {
    let start = "signature S = sig type 'a t datatype d = A | B of int exception E of d val n : int val push : 'a * 'a t -> 'a t val + : d * d -> d structure I : sig eqtype u val x : u end end\n";
    stubs(
        "Add the missing members",
        &format!("{start}structure X : ‸S = struct\n  val n = 1\nend"),
        &format!(
            "{start}structure X : S = struct\n  val n = 1\n  type 'a t = unit\n  datatype d = A | B of int\n  structure I = struct\n    type u = unit\n    val x : u = ?\n  end\n  exception E of d\n  fun push (_ : 'a, _ : 'a t) : 'a t = ?\n  fun op + (_ : d, _ : d) : d = ?\nend"
        ),
    );
    stubs(
        "Add the missing members",
        "structure ‸X : sig type t end where type t = int = struct end",
        "structure X : sig type t end where type t = int = struct\n  type t = int\nend",
    );
}

#[test]
fn a_structures_signature_is_written() {
    let body = "= struct\n  datatype 'a t = Leaf | Node of 'a f and 'a f = F of 'a t list\n  type n = int\n  exception Empty of n\n  structure In = struct fun id x = x end\n  fun size (Leaf : 'a t) = 0 | size _ = 1\nend";
    check(
        "Write",
        &format!("structure ‸RoseTree {body}"),
        &format!(
            "signature ROSE_TREE = sig\n  datatype 'a t = Leaf | Node of 'a f\n  and 'a f = F of 'a t list\n  type n = int\n  structure In : sig\n    val id : 'a -> 'a\n  end\n  exception Empty of n\n  val size : 'a t -> int\nend\n\nstructure RoseTree : ROSE_TREE {body}"
        ),
    );
    check(
        "Write",
        "structure A = struct\n  structure ‸B = struct abstype t = T with val t = T end end\nend",
        "structure A = struct\n  structure B : sig\n    type t\n    val t : t\n  end = struct abstype t = T with val t = T end end\nend",
    );
    assert!(
        titles("structure ‸A = struct local datatype t = T in val x = T end end", "Write")
            .is_empty()
    );
}
