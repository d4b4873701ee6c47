use crate::cursor::{Marked, assert_valid};

#[track_caller]
fn renames(before: &str, new: &str, after: &str) {
    let marked = Marked::new(before);
    let edits = marked.analysis().rename(marked.file, marked.cursor, new).unwrap().unwrap();
    assert_eq!(marked.edited(&edits), after);
    assert_valid(after);
}

/// Every `old` becomes `new`, and nothing else changes.
#[track_caller]
fn renames_each(before: &str) {
    renames(before, "new", &before.replace('‸', "").replace("old", "new"));
}

#[track_caller]
fn refuses(program: &str, new: &str, reason: &str) {
    let marked = Marked::new(program);
    let refusal = marked.analysis().rename(marked.file, marked.cursor, new).unwrap().unwrap_err();
    assert!(refusal.0.contains(reason), "{}", refusal.0);
}

#[test]
fn every_kind_of_name_is_renamed() {
    renames_each("fun old 0 = 0 | ‸old n = old (n - 1)");
    renames_each("datatype t = ‸old of int | B fun f (old n) = old n | f B = B");
    renames_each("exception ‸old exception E = old val x = 1 handle old => 2");
    renames_each("type 'a ‸old = 'a list val x : int old old = []");
    renames_each("structure old = struct val x = 1 end open old val y = ‸old.x");
    renames_each(
        "signature ‸old = sig end signature T = sig include old end structure A : old = struct end",
    );
    renames_each("functor ‸old () = struct end structure A = old ()");
    renames_each("functor F (‸old : sig type t end) :> sig type t end where type t = old.t = old");
    renames_each("datatype t = A of int | B of int fun f (A old | B ‸old) = old");
    renames("val x = 1 val y = fn ‸x => x val z = x", "a", "val x = 1 val y = fn a => a val z = x");
}

#[test]
fn a_specification_goes_with_all_its_implementations() {
    renames_each(
        "signature S = sig val old : int end structure A :> S = struct val ‸old = 1 end structure B : S = struct val old = 2 end val y = A.old + B.old",
    );
    renames_each(
        "functor F (X : sig structure A : sig type old end end) = struct type u = X.A.‸old end structure B = F (structure A = struct type old = int end)",
    );
    renames_each(
        "signature S = sig datatype t = ‸old end structure A : S = struct datatype t = old end",
    );
    renames_each(
        "signature S = sig structure A : sig type ‸old end structure B : sig type old end sharing A = B end",
    );
    renames_each("signature S = sig type ‸old end signature T = S where type old = int");
}

#[test]
fn a_punned_field_keeps_its_label() {
    renames("fun f {‸x, y} = x + y", "z", "fun f {x = z, y} = z + y");
    renames("fun f {‸x : int as _} = {x = x}", "z", "fun f {x = z : int as _} = {x = z}");
}

#[test]
fn operators_keep_their_fixity() {
    renames(
        "infix 5 ++ fun a ‸++ b = a + b val x = 1++2",
        "plus",
        "infix 5 plus fun a plus b = a + b val x = 1 plus 2",
    );
    renames(
        "infix ++ fun a ‸++ _ = a val x = 1 ++ 2 fun _ ++ b = b",
        "&",
        "infix ++ & fun a & _ = a val x = 1 & 2 fun _ ++ b = b",
    );
    renames("fun ‸f x = x val y=f(f)1", "**", "fun ** x = x val y= **( ** )1");
    refuses("fun ‸f x = x", "o", "fixity");
    refuses("fun a ‸+ _ = a", "plus", "fixity");
}

#[test]
fn capture_is_refused() {
    refuses("fun f ‸x = fn y => x + y", "y", "would be captured");
    refuses("val y = 1\nfun f ‸x = x + y", "y", "capture the `y` on line 2");
    refuses("val ‸x = 1 val y = length []", "length", "capture the `length`");
    refuses("datatype t = ‸A fun f x = x", "x", "capture the `x`");
    refuses("fun f ‸x = 1", "NONE", "captured");
    refuses(
        "structure A = struct val ‸x = 1 end val y = 2 val z = let open A in y end",
        "y",
        "capture the `y`",
    );
    refuses(
        "structure A = struct val y = 0 val ‸x = 1 val x = 2 end val z = A.y",
        "y",
        "capture the `y`",
    );
    refuses("structure ‸A = struct val map = 1 end val x = List.map", "List", "capture the `List`");
    refuses(
        "structure A : sig val y : int end = struct val y = 0 val ‸x = 1 end",
        "y",
        "signature",
    );
    refuses("fun f (‸x, y) = 1", "y", "twice");
    refuses("datatype t = ‸A | B", "B", "twice");
    refuses("signature S = sig val ‸x : int val y : int end", "y", "twice");
}

#[test]
fn bad_names_and_library_names_are_refused() {
    for (new, reason) in [
        ("", "empty"),
        ("end", "reserved"),
        ("a b", "one identifier"),
        ("1", "not an identifier"),
        ("A.b", "qualified"),
        ("nil", "declared again"),
        ("é", "identifier"),
    ] {
        refuses("val ‸x = 1", new, reason);
    }
    refuses("structure ‸A = struct end", "++", "letter");
    refuses("val x = ‸length []", "n", "Basis Library");
    refuses("val x = ‸List.length []", "L", "library");
    refuses(
        "structure A : sig val ‸map : ('a -> 'b) -> 'a list -> 'b list end = List",
        "m",
        "ties it",
    );
    refuses("val x = ‸y", "z", "not defined");
    refuses("val x = {‸a = 1}", "z", "Only");
}

#[test]
fn a_use_that_a_syntax_error_hides_is_not_left_behind() {
    refuses("val ‸x = 1\nval y = 1 ) x", "z", "syntax error");
    let marked = Marked::new("val ‸x = 1\nval y = (x,\n");
    let edits = marked.analysis().rename(marked.file, marked.cursor, "z").unwrap().unwrap();
    assert_eq!(marked.edited(&edits), "val z = 1\nval y = (z,\n");
}
