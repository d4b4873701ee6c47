signature LIST_XPROD = sig
  val app : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  val appX : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  val fold : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldX : ('a * 'b * 'c -> 'c) -> 'a list * 'b list -> 'c -> 'c
  val map : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  val mapX : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
end

structure ListXProd : LIST_XPROD

signature CHAR_MAP = sig
  type 'a char_map
  val mapChr : 'a char_map -> char -> 'a
  val mapStrChr : 'a char_map -> string * int -> 'a
  val mkCharMap : {default : 'a, bindings : (string * 'a) list} -> 'a char_map
end

structure CharMap : CHAR_MAP

signature PROP_LIST = sig
  type holder
  val clearHolder : holder -> unit
  val hasProps : holder -> bool
  val newFlag : ('a -> holder) -> {getFn : 'a -> bool, setFn : 'a * bool -> unit}
  val newHolder : unit -> holder
  val newProp :
    ('a -> holder) * ('a -> 'b)
    -> {clrFn : 'a -> unit, getFn : 'a -> 'b, peekFn : 'a -> 'b option, setFn : 'a * 'b -> unit}
  val sameHolder : holder * holder -> bool
end

structure PropList : PROP_LIST

signature SPLAY_TREE = sig
  datatype 'a splay = SplayNil | SplayObj of {left : 'a splay, value : 'a, right : 'a splay}
  val join : 'a splay * 'a splay -> 'a splay
  val splay : ('a -> order) * 'a splay -> order * 'a splay
end

(* Only older versions export it. *)
structure SplayTree : SPLAY_TREE

signature UREF = sig
  type 'a uref
  val !! : 'a uref -> 'a
  val equal : 'a uref * 'a uref -> bool
  val link : 'a uref * 'a uref -> bool
  val unify : ('a * 'a -> 'a) -> 'a uref * 'a uref -> bool
  val union : 'a uref * 'a uref -> bool
  val update : 'a uref * 'a -> unit
  val uRef : 'a -> 'a uref
end

(* The library ascribes transparently, so its union-find elements admit equality. *)
structure URefCore_ : sig eqtype 'a uref end
structure URef : UREF where type 'a uref = 'a URefCore_.uref
structure SimpleURefCore_ : sig eqtype 'a uref end
structure SimpleURef : UREF where type 'a uref = 'a SimpleURefCore_.uref

structure JSON : sig
  datatype value =
      ARRAY of value list
    | BOOL of bool
    | FLOAT of real
    | INT of IntInf.int
    | NULL
    | OBJECT of (string * value) list
    | STRING of string
end
