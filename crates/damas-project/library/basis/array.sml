signature ARRAY = sig
  eqtype 'a array
  type 'a vector
  (* The length of the longest possible array. *)
  val maxLen : int
  (* `array (n, x)` is a new array of `n` times `x`. Raises `Size` if `n` is negative or too big. *)
  val array : int * 'a -> 'a array
  (* A new array of the list's elements. *)
  val fromList : 'a list -> 'a array
  (* `tabulate (n, f)` holds `f 0` to `f (n - 1)`. Raises `Size` if `n` is negative or too big. *)
  val tabulate : int * (int -> 'a) -> 'a array
  (* The number of elements. *)
  val length : 'a array -> int
  (* The element at an index, counted from 0. Raises `Subscript` if there is none. *)
  val sub : 'a array * int -> 'a
  (* Stores an element at the index. Raises `Subscript` if that is out of range. *)
  val update : 'a array * int * 'a -> unit
  (* An immutable copy of the elements as they are now. *)
  val vector : 'a array -> 'a vector
  (* Copies the array `src` into `dst`, from index `di` on. Raises `Subscript` on overrun. *)
  val copy : {src : 'a array, dst : 'a array, di : int} -> unit
  (* Copies the vector `src` into `dst`, from index `di` on. Raises `Subscript` on overrun. *)
  val copyVec : {src : 'a vector, dst : 'a array, di : int} -> unit
  (* Like `app`, and the function also gets each element's index. *)
  val appi : (int * 'a -> unit) -> 'a array -> unit
  (* Calls the function on each element, left to right, for its effect. *)
  val app : ('a -> unit) -> 'a array -> unit
  (* Like `modify`, and the function also gets each element's index. *)
  val modifyi : (int * 'a -> 'a) -> 'a array -> unit
  (* Replaces each element, in place, by the function's result. *)
  val modify : ('a -> 'a) -> 'a array -> unit
  (* Like `foldl`, and the function also gets each element's index. *)
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  (* Like `foldr`, and the function also gets each element's index. *)
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  (* Combines the elements with an accumulator, from the first to the last. *)
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  (* Combines the elements with an accumulator, from the last to the first. *)
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  (* The first index and element that pass the test, or `NONE`. *)
  val findi : (int * 'a -> bool) -> 'a array -> (int * 'a) option
  (* The first element that passes the test, or `NONE`. *)
  val find : ('a -> bool) -> 'a array -> 'a option
  (* Whether some element passes the test. Stops at the first that does. *)
  val exists : ('a -> bool) -> 'a array -> bool
  (* Whether every element passes the test. Stops at the first that fails. *)
  val all : ('a -> bool) -> 'a array -> bool
  (* Compares in dictionary order, given an order on the elements. *)
  val collate : ('a * 'a -> order) -> 'a array * 'a array -> order
end

structure Array : ARRAY
  where type 'a array = 'a array
  where type 'a vector = 'a vector

signature ARRAY_SLICE = sig
  type 'a slice
  val length : 'a slice -> int
  val sub : 'a slice * int -> 'a
  val update : 'a slice * int * 'a -> unit
  val full : 'a array -> 'a slice
  val slice : 'a array * int * int option -> 'a slice
  val subslice : 'a slice * int * int option -> 'a slice
  val base : 'a slice -> 'a array * int * int
  val vector : 'a slice -> 'a vector
  val copy : {src : 'a slice, dst : 'a array, di : int} -> unit
  val copyVec : {src : 'a VectorSlice.slice, dst : 'a array, di : int} -> unit
  val isEmpty : 'a slice -> bool
  val getItem : 'a slice -> ('a * 'a slice) option
  val appi : (int * 'a -> unit) -> 'a slice -> unit
  val app : ('a -> unit) -> 'a slice -> unit
  val modifyi : (int * 'a -> 'a) -> 'a slice -> unit
  val modify : ('a -> 'a) -> 'a slice -> unit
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

structure ArraySlice : ARRAY_SLICE

signature ARRAY2 = sig
  eqtype 'a array
  type 'a region = {base : 'a array, row : int, col : int, nrows : int option, ncols : int option}
  datatype traversal = RowMajor | ColMajor
  val array : int * int * 'a -> 'a array
  val fromList : 'a list list -> 'a array
  val tabulate : traversal -> int * int * (int * int -> 'a) -> 'a array
  val sub : 'a array * int * int -> 'a
  val update : 'a array * int * int * 'a -> unit
  val dimensions : 'a array -> int * int
  val nCols : 'a array -> int
  val nRows : 'a array -> int
  val row : 'a array * int -> 'a vector
  val column : 'a array * int -> 'a vector
  val copy : {src : 'a region, dst : 'a array, dst_row : int, dst_col : int} -> unit
  val appi : traversal -> (int * int * 'a -> unit) -> 'a region -> unit
  val app : traversal -> ('a -> unit) -> 'a array -> unit
  val foldi : traversal -> (int * int * 'a * 'b -> 'b) -> 'b -> 'a region -> 'b
  val fold : traversal -> ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val modifyi : traversal -> (int * int * 'a -> 'a) -> 'a region -> unit
  val modify : traversal -> ('a -> 'a) -> 'a array -> unit
end

structure Array2 : ARRAY2
