signature VECTOR = sig
  eqtype 'a vector
  (* The length of the longest possible vector. *)
  val maxLen : int
  (* The vector of the list's elements. *)
  val fromList : 'a list -> 'a vector
  (* `tabulate (n, f)` holds `f 0` to `f (n - 1)`. Raises `Size` if `n` is negative or too big. *)
  val tabulate : int * (int -> 'a) -> 'a vector
  (* The number of elements. *)
  val length : 'a vector -> int
  (* The element at an index, counted from 0. Raises `Subscript` if there is none. *)
  val sub : 'a vector * int -> 'a
  (* A copy with a new element at the index. Raises `Subscript` if that is out of range. *)
  val update : 'a vector * int * 'a -> 'a vector
  (* Joins the vectors into one, in order. *)
  val concat : 'a vector list -> 'a vector
  (* Like `app`, and the function also gets each element's index. *)
  val appi : (int * 'a -> unit) -> 'a vector -> unit
  (* Calls the function on each element, left to right, for its effect. *)
  val app : ('a -> unit) -> 'a vector -> unit
  (* Like `map`, and the function also gets each element's index. *)
  val mapi : (int * 'a -> 'b) -> 'a vector -> 'b vector
  (* The function's result for each element, left to right. *)
  val map : ('a -> 'b) -> 'a vector -> 'b vector
  (* Like `foldl`, and the function also gets each element's index. *)
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  (* Like `foldr`, and the function also gets each element's index. *)
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  (* Combines the elements with an accumulator, from the first to the last. *)
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  (* Combines the elements with an accumulator, from the last to the first. *)
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  (* The first index and element that pass the test, or `NONE`. *)
  val findi : (int * 'a -> bool) -> 'a vector -> (int * 'a) option
  (* The first element that passes the test, or `NONE`. *)
  val find : ('a -> bool) -> 'a vector -> 'a option
  (* Whether some element passes the test. Stops at the first that does. *)
  val exists : ('a -> bool) -> 'a vector -> bool
  (* Whether every element passes the test. Stops at the first that fails. *)
  val all : ('a -> bool) -> 'a vector -> bool
  (* Compares in dictionary order, given an order on the elements. *)
  val collate : ('a * 'a -> order) -> 'a vector * 'a vector -> order
end

structure Vector : VECTOR where type 'a vector = 'a vector

signature VECTOR_SLICE = sig
  type 'a slice
  val length : 'a slice -> int
  val sub : 'a slice * int -> 'a
  val full : 'a vector -> 'a slice
  val slice : 'a vector * int * int option -> 'a slice
  val subslice : 'a slice * int * int option -> 'a slice
  val base : 'a slice -> 'a vector * int * int
  val vector : 'a slice -> 'a vector
  val concat : 'a slice list -> 'a vector
  val isEmpty : 'a slice -> bool
  val getItem : 'a slice -> ('a * 'a slice) option
  val appi : (int * 'a -> unit) -> 'a slice -> unit
  val app : ('a -> unit) -> 'a slice -> unit
  val mapi : (int * 'a -> 'b) -> 'a slice -> 'b vector
  val map : ('a -> 'b) -> 'a slice -> 'b vector
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a slice -> 'b
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a slice -> 'b
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a slice -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a slice -> 'b
  val findi : (int * 'a -> bool) -> 'a slice -> (int * 'a) option
  val find : ('a -> bool) -> 'a slice -> 'a option
  val exists : ('a -> bool) -> 'a slice -> bool
  val all : ('a -> bool) -> 'a slice -> bool
  val collate : ('a * 'a -> order) -> 'a slice * 'a slice -> order
end

structure VectorSlice : VECTOR_SLICE
