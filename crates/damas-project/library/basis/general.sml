signature GENERAL = sig
  eqtype unit
  type exn = exn
  exception Bind
  exception Match
  exception Chr
  exception Div
  exception Domain
  exception Fail of string
  exception Overflow
  exception Size
  exception Span
  exception Subscript
  (* The name of the exception's constructor. *)
  val exnName : exn -> string
  (* A description of the exception, which includes its name. *)
  val exnMessage : exn -> string
  datatype order = LESS | EQUAL | GREATER
  (* What the reference holds now. *)
  val ! : 'a ref -> 'a
  (* Stores a new value in the reference. *)
  val := : 'a ref * 'a -> unit
  (* Composes functions: `(f o g) x` is `f (g x)`. *)
  val o : ('b -> 'c) * ('a -> 'b) -> 'a -> 'c
  (* `a before b` evaluates `a`, then `b`, and gives the value of `a`. *)
  val before : 'a * unit -> 'a
  (* Discards a value. *)
  val ignore : 'a -> unit
end

structure General : GENERAL
  where type unit = unit
  where type order = order

signature STRING_CVT = sig
  datatype radix = BIN | OCT | DEC | HEX
  datatype realfmt = SCI of int option | FIX of int option | GEN of int option | EXACT
  type ('a, 'b) reader = 'b -> ('a * 'b) option
  val padLeft : char -> int -> string -> string
  val padRight : char -> int -> string -> string
  val splitl : (char -> bool) -> (char, 'a) reader -> 'a -> string * 'a
  val takel : (char -> bool) -> (char, 'a) reader -> 'a -> string
  val dropl : (char -> bool) -> (char, 'a) reader -> 'a -> 'a
  val skipWS : (char, 'a) reader -> 'a -> 'a
  type cs
  val scanString : ((char, cs) reader -> ('a, cs) reader) -> string -> 'a option
end

structure StringCvt : STRING_CVT

signature BOOL = sig
  datatype bool = datatype bool
  val not : bool -> bool
  val toString : bool -> string
  val scan : (char, 'a) StringCvt.reader -> (bool, 'a) StringCvt.reader
  val fromString : string -> bool option
end

structure Bool : BOOL

signature OPTION = sig
  datatype 'a option = NONE | SOME of 'a
  exception Option
  (* What is inside `SOME`, or else the given default. *)
  val getOpt : 'a option * 'a -> 'a
  (* Whether the option holds a value. *)
  val isSome : 'a option -> bool
  (* What is inside `SOME`. Raises `Option` on `NONE`. *)
  val valOf : 'a option -> 'a
  (* `SOME` of the value if it passes the test, or else `NONE`. *)
  val filter : ('a -> bool) -> 'a -> 'a option
  (* Flattens two layers of option into one. *)
  val join : 'a option option -> 'a option
  (* Calls the function on the value, if there is one. *)
  val app : ('a -> unit) -> 'a option -> unit
  (* Applies the function inside `SOME`, and leaves `NONE` alone. *)
  val map : ('a -> 'b) -> 'a option -> 'b option
  (* Passes the value, if there is one, to a function that may itself give `NONE`. *)
  val mapPartial : ('a -> 'b option) -> 'a option -> 'b option
  (* `compose (f, g) x` is `map f (g x)`. *)
  val compose : ('a -> 'b) * ('c -> 'a option) -> 'c -> 'b option
  (* `composePartial (f, g) x` is `mapPartial f (g x)`. *)
  val composePartial : ('a -> 'b option) * ('c -> 'a option) -> 'c -> 'b option
end

structure Option : OPTION where type 'a option = 'a option
