signature MLTON_ARRAY = sig
  val unfoldi : int * 'a * (int * 'a -> 'b * 'a) -> 'b array * 'a
end

signature MLTON_VECTOR = sig
  val create : int -> {done : unit -> 'a vector, sub : int -> 'a, update : int * 'a -> unit}
  val unfoldi : int * 'a * (int * 'a -> 'b * 'a) -> 'b vector * 'a
end

signature MLTON_MONO_ARRAY = sig
  type elem
  type t
  val fromPoly : elem array -> t
  val toPoly : t -> elem array
end

signature MLTON_MONO_VECTOR = sig
  type elem
  type t
  val fromPoly : elem vector -> t
  val toPoly : t -> elem vector
end

signature MLTON_INT_INF = sig
  structure BigWord : WORD
  structure SmallInt : INTEGER
  type t
  datatype rep = Big of BigWord.word vector | Small of SmallInt.int
  val areSmall : t * t -> bool
  val fromRep : rep -> t option
  val gcd : t * t -> t
  val isSmall : t -> bool
  val rep : t -> rep
end

signature MLTON_REAL = sig
  type t
  val fromLargeWord : LargeWord.word -> t
  val fromWord : word -> t
  val toLargeWord : IEEEReal.rounding_mode -> t -> LargeWord.word
  val toWord : IEEEReal.rounding_mode -> t -> word
end

signature MLTON_WORD = sig
  type t
  val bswap : t -> t
  val rol : t * word -> t
  val ror : t * word -> t
end

signature MLTON_RANDOM = sig
  val alphaNumChar : unit -> char
  val alphaNumString : int -> string
  val rand : unit -> word
  val seed : unit -> word option
  val srand : word -> unit
  val useed : unit -> word option
end
