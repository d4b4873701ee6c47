signature INTEGER = sig
  eqtype int
  val toLarge : int -> IntInfCore_.int
  val fromLarge : IntInfCore_.int -> int
  val toInt : int -> IntCore_.int
  val fromInt : IntCore_.int -> int
  val precision : IntCore_.int option
  val minInt : int option
  val maxInt : int option
  val + : int * int -> int
  val - : int * int -> int
  val * : int * int -> int
  val div : int * int -> int
  val mod : int * int -> int
  val quot : int * int -> int
  val rem : int * int -> int
  val compare : int * int -> order
  val < : int * int -> bool
  val <= : int * int -> bool
  val > : int * int -> bool
  val >= : int * int -> bool
  val ~ : int -> int
  val abs : int -> int
  val min : int * int -> int
  val max : int * int -> int
  val sign : int -> IntCore_.int
  val sameSign : int * int -> bool
  val fmt : StringCvt.radix -> int -> string
  val toString : int -> string
  val scan : StringCvt.radix -> (char, 'a) StringCvt.reader -> (int, 'a) StringCvt.reader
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
