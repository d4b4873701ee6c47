structure NativeInt = Int64
structure NativeWord = Word64

signature RANDOM = sig
  type rand
  val fromBytes : Word8Vector.vector -> rand
  val fromList : NativeWord.word list -> rand
  val fromString : string -> rand
  val rand : int * int -> rand
  val randInt : rand -> int
  val randNat : rand -> int
  val randNativeInt : rand -> NativeInt.int
  val randNativeWord : rand -> NativeWord.word
  val randRange : int * int -> rand -> int
  val randReal : rand -> real
  val randWord : rand -> word
  val toBytes : rand -> Word8Vector.vector
  val toString : rand -> string
end

structure Random : RANDOM

signature RAND = sig
  type rand = word
  val mkRandom : rand -> unit -> rand
  val norm : rand -> real
  val randMax : rand
  val randMin : rand
  val random : rand -> rand
  val range : int * int -> rand -> int
end

structure Rand : RAND

signature RAND48 = sig
  val drand : unit -> real
  val lrand : unit -> word
  val mrand : unit -> int
  val seed : Word64.word -> Word64.word
  val srand : word -> unit
end

structure Rand48 : RAND48

structure RealOrderStats : sig
  val median : real array -> real
  val median' : real ArraySlice.slice -> real
  val select : real array * int -> real
  val select' : real ArraySlice.slice * int -> real
end

structure UnivariateStats : sig
  type 'a evaluation
  type heavy
  type light
  type 'a sample
  val averageDeviation : heavy evaluation -> real
  val evaluate : 'a sample -> 'a evaluation
  val hadd : real * heavy sample -> heavy sample
  val hempty : unit -> heavy sample
  val kurtosis : 'a evaluation -> real
  val ladd : real * light sample -> light sample
  val lempty : light sample
  val mean : 'a evaluation -> real
  val median : heavy evaluation -> real
  val N : 'a evaluation -> int
  val n : 'a evaluation -> real
  val skew : 'a evaluation -> real
  val standardDeviation : 'a evaluation -> real
  val variance : 'a evaluation -> real
end
