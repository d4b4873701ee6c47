use damas_ide::Destination::{self, *};

use crate::cursor::Marked;

#[track_caller]
fn goes(to: Destination, program: &str) {
    let marked = Marked::new(program);
    let found = marked.analysis().navigate(marked.file, marked.cursor, to).unwrap();
    let targets = found.into_iter().flat_map(|found| found.targets);
    assert_eq!(marked.showing(targets.map(|target| target.range)), program);
}

#[track_caller]
fn mentions(program: &str) {
    let marked = Marked::new(program);
    let mut found = marked.analysis().references(marked.file, marked.cursor).unwrap().unwrap();
    found.retain(|mention| mention.place.file == marked.file);
    assert_eq!(marked.showing(found.iter().map(|mention| mention.place.range)), program);
    assert_eq!(marked.analysis().highlights(marked.file, marked.cursor).unwrap().unwrap(), found);
}

#[test]
fn definition_follows_scope() {
    goes(Definition, "val x = 1 fun f «x» = x‸+1");
    goes(Definition, "fun «f» 0 = 0 | ‸f n = n");
    goes(Definition, "datatype t = «A» | B fun f ‸A = 1 | f B = 2");
    goes(Definition, "type «t» = int val x : ‸t list = []");
    goes(Definition, "structure A = struct val «x» = 1 end val y = let open A in ‸x end");
    goes(Definition, "datatype t = «A» datatype u = datatype t val x = ‸A");
    goes(Definition, "val x = ‸nowhere");
}

#[test]
fn each_part_of_a_long_name_has_its_own_definition() {
    goes(
        Definition,
        "structure «A» = struct structure B = struct val x = 1 end end val y = ‸A.B.x",
    );
    goes(
        Definition,
        "structure A = struct structure «B» = struct val x = 1 end end val y = A.‸B.x",
    );
    goes(
        Definition,
        "structure B = struct end structure A = struct structure «B» = struct val x = 1 end end val y = let open A in ‸B.x end",
    );
    goes(
        Definition,
        "structure X = struct end functor F («X» : sig type t end) : sig type u end where type u = ‸X.t = struct type u = X.t end",
    );
    goes(
        Definition,
        "structure A = struct end signature S = sig structure «A» : sig type t end end where type ‸A.t = int",
    );
    goes(Definition, "structure A = let structure «B» = struct end in ‸B end");
    goes(Definition, "functor «F» () = struct end structure A = ‸F ()");
}

#[test]
fn definition_passes_through_signatures_and_functors() {
    goes(
        Definition,
        "signature S = sig val x : int end structure A :> S = struct val x = 1 end structure B :> S = struct val «x» = 2 end val y = B.‸x",
    );
    goes(
        Definition,
        "structure A :> sig val x : int end = struct val «x» = 1 end structure B : sig val x : int end = A val y = B.‸x",
    );
    goes(
        Definition,
        "signature S = sig val x : int end signature T = sig structure A : S structure B : S end structure C : T = struct structure A = struct val x = 1 end structure B = struct val «x» = 2 end end val y = C.B.‸x",
    );
    goes(
        Definition,
        "functor F (val x : int) :> sig val y : int end = struct val «y» = x end structure A = F (val x = 1) val z = A.‸y",
    );
    goes(
        Definition,
        "functor F (X : sig val x : int end) = struct open X end structure A = F (val x = 1) structure B = F (val «x» = 2) val z = B.‸x",
    );
    goes(
        Definition,
        "functor F (X : sig val «x» : int end) = struct val y = X.‸x end structure A = F (val x = 1)",
    );
}

#[test]
fn definition_works_in_half_typed_code() {
    goes(Definition, "fun «f» x = x\nfun g y = if ‸f y then\nval z = 1");
    goes(Definition, "fun g «y» = let val z = (‸y,");
}

#[test]
fn specifications_and_implementations_lead_to_each_other() {
    goes(
        Declaration,
        "signature S = sig val «x» : int end structure A : S = struct val x = 1 end val y = A.‸x",
    );
    goes(Declaration, "signature S = sig type «t» end structure A : S = struct type ‸t = int end");
    goes(Declaration, "val «x» = 1 val y = ‸x");
    goes(
        Implementation,
        "signature S = sig val ‸x : int end structure A : S = struct val «x» = 1 end structure B : S = struct val «x» = 1 end",
    );
    goes(
        Implementation,
        "functor F (val x : int) = struct val y = ‸x end structure A = F (val «x» = 1)",
    );
    goes(
        Implementation,
        "signature ‸S = sig type t end structure «A» : S where type t = int = struct type t = int end functor «F» (X : S) : S = X",
    );
}

#[test]
fn type_definition_finds_the_users_types() {
    goes(TypeDefinition, "datatype «t» = A val ‸x = [A]");
    goes(TypeDefinition, "datatype t = A type «u» = t * t fun f (‸x : u) = x");
    goes(TypeDefinition, "datatype «t» = A fun id x = x val y = ‸id A");
    goes(TypeDefinition, "signature «S» = sig end structure A : S = struct end open ‸A");
}

#[test]
fn references_are_those_of_one_declaration() {
    mentions("fun «‸f» 0 = 0 | «f» n = «f» (n - 1) val y = fn f => f val z = «f» 1");
    mentions("fun f («x», y) = («‸x», fn x => x, {x = «x»})");
    mentions("datatype t = «A» | B fun f «‸A» = B | f B = «A»");
    mentions("structure «A» = struct val x = 1 end open «‸A» val A = «A».x structure B = «A»");
    mentions("val x = «Int».abs val y = «‸Int».max");
    mentions("val x = Int.«abs» val y = Int.«‸abs» val z = Int32.abs");
}

#[test]
fn references_follow_signatures_but_not_to_other_implementations() {
    mentions(
        "signature S = sig val «x» : int end structure A :> S = struct val «‸x» = 1 end structure B :> S = struct val x = 2 end val y = A.«x» + B.x",
    );
    mentions(
        "signature S = sig val «‸x» : int end structure A :> S = struct val «x» = 1 end structure B :> S = struct val «x» = 2 end val y = A.«x» + B.«x»",
    );
    mentions(
        "functor F (val «x» : int) = struct val y = «x» end structure A = F (val «‸x» = 1) structure B = F (val x = 1)",
    );
}
