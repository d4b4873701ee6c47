signature LIST = sig
  datatype list = datatype list
  exception Empty
  (* Whether the list is empty. *)
  val null : 'a list -> bool
  (* The number of elements. *)
  val length : 'a list -> int
  (* The elements of the first list, then those of the second. *)
  val @ : 'a list * 'a list -> 'a list
  (* The first element. Raises `Empty` on `[]`. *)
  val hd : 'a list -> 'a
  (* The list without its first element. Raises `Empty` on `[]`. *)
  val tl : 'a list -> 'a list
  (* The last element. Raises `Empty` on `[]`. *)
  val last : 'a list -> 'a
  (* The head and the tail, or `NONE` for `[]`. *)
  val getItem : 'a list -> ('a * 'a list) option
  (* The element at an index, counted from 0. Raises `Subscript` if there is none. *)
  val nth : 'a list * int -> 'a
  (* `take (xs, n)` keeps the first `n`. Raises `Subscript` unless `0 <= n <= length xs`. *)
  val take : 'a list * int -> 'a list
  (* `drop (xs, n)` skips `n` elements. Raises `Subscript` unless `0 <= n <= length xs`. *)
  val drop : 'a list * int -> 'a list
  (* The same elements, last first. *)
  val rev : 'a list -> 'a list
  (* Joins the lists into one, in order. *)
  val concat : 'a list list -> 'a list
  (* `revAppend (xs, ys)` is `rev xs @ ys`, in one pass. *)
  val revAppend : 'a list * 'a list -> 'a list
  (* Calls the function on each element, left to right, for its effect. *)
  val app : ('a -> unit) -> 'a list -> unit
  (* The function's result for each element, left to right. *)
  val map : ('a -> 'b) -> 'a list -> 'b list
  (* Maps the function, keeping what is inside each `SOME` and dropping each `NONE`. *)
  val mapPartial : ('a -> 'b option) -> 'a list -> 'b list
  (* The first element that passes the test, or `NONE`. *)
  val find : ('a -> bool) -> 'a list -> 'a option
  (* The elements that pass the test, in their order. *)
  val filter : ('a -> bool) -> 'a list -> 'a list
  (* The elements that pass the test, and those that fail it, each in their order. *)
  val partition : ('a -> bool) -> 'a list -> 'a list * 'a list
  (* Combines from the left: `foldl f z [a, b]` is `f (b, f (a, z))`. *)
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  (* Combines from the right: `foldr f z [a, b]` is `f (a, f (b, z))`. *)
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  (* Whether some element passes the test. Stops at the first that does. *)
  val exists : ('a -> bool) -> 'a list -> bool
  (* Whether every element passes the test. Stops at the first that fails. *)
  val all : ('a -> bool) -> 'a list -> bool
  (* `tabulate (n, f)` is `[f 0, ..., f (n - 1)]`. Raises `Size` if `n` is negative. *)
  val tabulate : int * (int -> 'a) -> 'a list
  (* Compares in dictionary order, given an order on the elements. *)
  val collate : ('a * 'a -> order) -> 'a list * 'a list -> order
end

structure List : LIST

signature LIST_PAIR = sig
  exception UnequalLengths
  (* Pairs up the elements by position, until the shorter list ends. *)
  val zip : 'a list * 'b list -> ('a * 'b) list
  (* Like `zip`, but raises `UnequalLengths` if one list is longer. *)
  val zipEq : 'a list * 'b list -> ('a * 'b) list
  (* The first components, and the second components. *)
  val unzip : ('a * 'b) list -> 'a list * 'b list
  (* Calls the function on each pair, for its effect, until the shorter list ends. *)
  val app : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  (* Like `app`, but raises `UnequalLengths` if one list is longer. *)
  val appEq : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  (* The function's result for each pair, until the shorter list ends. *)
  val map : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  (* Like `map`, but raises `UnequalLengths` if one list is longer. *)
  val mapEq : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  (* Combines the pairs from the left, ignoring the excess of the longer list. *)
  val foldl : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  (* Combines the pairs from the right, ignoring the excess of the longer list. *)
  val foldr : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  (* Like `foldl`, but raises `UnequalLengths` if one list is longer. *)
  val foldlEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  (* Like `foldr`, but raises `UnequalLengths` if one list is longer. *)
  val foldrEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  (* Whether every pair passes the test, ignoring the excess of the longer list. *)
  val all : ('a * 'b -> bool) -> 'a list * 'b list -> bool
  (* Whether some pair passes the test, ignoring the excess of the longer list. *)
  val exists : ('a * 'b -> bool) -> 'a list * 'b list -> bool
  (* Whether the lists have the same length and every pair passes the test. *)
  val allEq : ('a * 'b -> bool) -> 'a list * 'b list -> bool
end

structure ListPair : LIST_PAIR
