signature INTEGER = sig
  eqtype int
  (* The same number as a `LargeInt.int`. *)
  val toLarge : int -> IntInfCore_.int
  (* Converts from `LargeInt.int`. Raises `Overflow` if it does not fit. *)
  val fromLarge : IntInfCore_.int -> int
  (* Converts to the default `int`. Raises `Overflow` if it does not fit. *)
  val toInt : int -> IntCore_.int
  (* Converts from the default `int`. Raises `Overflow` if it does not fit. *)
  val fromInt : IntCore_.int -> int
  (* The number of bits, with the sign, or `NONE` if there is no limit. *)
  val precision : IntCore_.int option
  (* The most negative value, or `NONE` if there is no limit. *)
  val minInt : int option
  (* The largest value, or `NONE` if there is no limit. *)
  val maxInt : int option
  (* The sum. Raises `Overflow` if it does not fit. *)
  val + : int * int -> int
  (* The difference. Raises `Overflow` if it does not fit. *)
  val - : int * int -> int
  (* The product. Raises `Overflow` if it does not fit. *)
  val * : int * int -> int
  (* The quotient, rounded down. Raises `Div` on a zero divisor. *)
  val div : int * int -> int
  (* The remainder of `div`, with the divisor's sign. Raises `Div` on a zero divisor. *)
  val mod : int * int -> int
  (* The quotient, rounded towards zero. Raises `Div` on a zero divisor. *)
  val quot : int * int -> int
  (* The remainder of `quot`, with the dividend's sign. Raises `Div` on a zero divisor. *)
  val rem : int * int -> int
  (* How the first number stands to the second. *)
  val compare : int * int -> order
  (* Whether the first is less than the second. *)
  val < : int * int -> bool
  (* Whether the first is less than the second, or equals it. *)
  val <= : int * int -> bool
  (* Whether the first is greater than the second. *)
  val > : int * int -> bool
  (* Whether the first is greater than the second, or equals it. *)
  val >= : int * int -> bool
  (* The number with its sign reversed. Raises `Overflow` if it does not fit. *)
  val ~ : int -> int
  (* The number without its sign. Raises `Overflow` if it does not fit. *)
  val abs : int -> int
  (* The smaller of the two. *)
  val min : int * int -> int
  (* The larger of the two. *)
  val max : int * int -> int
  (* `~1`, `0` or `1`, for a negative number, zero or a positive number. *)
  val sign : int -> IntCore_.int
  (* Whether both have the same `sign`. *)
  val sameSign : int * int -> bool
  (* The digits in the given radix, after `~` if the number is negative. *)
  val fmt : StringCvt.radix -> int -> string
  (* The decimal digits, after `~` if the number is negative. *)
  val toString : int -> string
  (* Reads a number in the given radix from a stream, after any white space. *)
  val scan : StringCvt.radix -> (char, 'a) StringCvt.reader -> (int, 'a) StringCvt.reader
  (* The decimal number that the string starts with, after any white space, or `NONE`. *)
  val fromString : string -> int option
end

structure Int : INTEGER where type int = int
structure Int8 : INTEGER
structure Int16 : INTEGER
structure Int31 : INTEGER
structure Int32 : INTEGER
structure Int63 : INTEGER
structure Int64 : INTEGER
structure FixedInt : INTEGER
structure Position : INTEGER

signature INT_INF = sig
  include INTEGER
  val divMod : int * int -> int * int
  val quotRem : int * int -> int * int
  val pow : int * Int.int -> int
  val log2 : int -> Int.int
  val orb : int * int -> int
  val xorb : int * int -> int
  val andb : int * int -> int
  val notb : int -> int
  val << : int * word -> int
  val ~>> : int * word -> int
end

structure IntInf : INT_INF where type int = IntInfCore_.int
structure LargeInt : INTEGER where type int = IntInf.int
