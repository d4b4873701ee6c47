(* The top-level environment. The type variables 'num, 'wordint, 'realint, 'anyreal and 'numtext
   stand for overloading classes. *)
structure TopLevel : sig
  type unit = {}
  eqtype int
  eqtype word
  eqtype char
  eqtype string
  type real
  type exn
  type substring
  eqtype 'a array
  eqtype 'a vector

  datatype bool = false | true
  datatype 'a list = nil | :: of 'a * 'a list
  datatype 'a ref = ref of 'a
  datatype 'a option = NONE | SOME of 'a
  datatype order = LESS | EQUAL | GREATER

  exception Bind
  exception Chr
  exception Div
  exception Domain
  exception Empty
  exception Fail of string
  exception Match
  exception Option
  exception Overflow
  exception Size
  exception Span
  exception Subscript

  val = : ''a * ''a -> bool
  val <> : ''a * ''a -> bool

  val + : 'num * 'num -> 'num
  val - : 'num * 'num -> 'num
  val * : 'num * 'num -> 'num
  val ~ : 'num -> 'num
  val div : 'wordint * 'wordint -> 'wordint
  val mod : 'wordint * 'wordint -> 'wordint
  val abs : 'realint -> 'realint
  val / : 'anyreal * 'anyreal -> 'anyreal
  val < : 'numtext * 'numtext -> bool
  val > : 'numtext * 'numtext -> bool
  val <= : 'numtext * 'numtext -> bool
  val >= : 'numtext * 'numtext -> bool

  val ! : 'a ref -> 'a
  val := : 'a ref * 'a -> unit
  val @ : 'a list * 'a list -> 'a list
  val ^ : string * string -> string
  val app : ('a -> unit) -> 'a list -> unit
  val before : 'a * unit -> 'a
  val ceil : real -> int
  val chr : int -> char
  val concat : string list -> string
  val exnMessage : exn -> string
  val exnName : exn -> string
  val explode : string -> char list
  val floor : real -> int
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  val getOpt : 'a option * 'a -> 'a
  val hd : 'a list -> 'a
  val ignore : 'a -> unit
  val implode : char list -> string
  val isSome : 'a option -> bool
  val length : 'a list -> int
  val map : ('a -> 'b) -> 'a list -> 'b list
  val not : bool -> bool
  val null : 'a list -> bool
  val o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
  val ord : char -> int
  val print : string -> unit
  val real : int -> real
  val rev : 'a list -> 'a list
  val round : real -> int
  val size : string -> int
  val str : char -> string
  val substring : string * int * int -> string
  val tl : 'a list -> 'a list
  val trunc : real -> int
  val use : string -> unit
  val valOf : 'a option -> 'a
  val vector : 'a list -> 'a vector
end
