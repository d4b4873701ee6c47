signature LIB_BASE = sig
  exception Impossible of string
  exception NotFound
  exception Unimplemented of string
  val failure : {module : string, func : string, msg : string} -> 'a
end

(* With two values that only older versions have. *)
structure LibBase : sig
  include LIB_BASE
  val banner : string
  val version : {date : string, system : string, version_id : int list}
end

signature ATOM = sig
  type atom
  val atom : string -> atom
  val atom' : substring -> atom
  val compare : atom * atom -> order
  val hash : atom -> word
  val lexCompare : atom * atom -> order
  val same : atom * atom -> bool
  val sameAtom : atom * atom -> bool
  val toString : atom -> string
end

structure Atom : ATOM
