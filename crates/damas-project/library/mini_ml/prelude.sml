(* Everything that a Mini-ML program can see. *)
structure MiniML_ : sig
  type int = int
  type unit = unit
  type 'a list = 'a list
  datatype bool = datatype bool

  val + : int * int -> int
  val - : int * int -> int
  val * : int * int -> int
  (* The quotient, rounded down. *)
  val / : int * int -> int
  val = : int * int -> bool
  val <> : int * int -> bool
  val < : int * int -> bool
  val > : int * int -> bool
  val <= : int * int -> bool
  val >= : int * int -> bool

  (* The next integer. *)
  val succ : int -> int
  (* The integer before. *)
  val pred : int -> int
  (* The other truth value. *)
  val not : bool -> bool
  (* The first part of a pair. *)
  val fst : 'a * 'b -> 'a
  (* The second part of a pair. *)
  val snd : 'a * 'b -> 'b

  (* The list with no elements. *)
  val empty : 'a list
  (* A list with one more element at its front. *)
  val cons : 'a -> 'a list -> 'a list
  (* The first element of a list. *)
  val car : 'a list -> 'a
  (* A list without its first element. *)
  val cdr : 'a list -> 'a list
  (* Whether a list is empty. *)
  val null : 'a list -> bool
end
