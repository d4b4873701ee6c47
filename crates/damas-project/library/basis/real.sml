signature IEEE_REAL = sig
  exception Unordered
  datatype real_order = LESS | EQUAL | GREATER | UNORDERED
  datatype float_class = NAN | INF | ZERO | NORMAL | SUBNORMAL
  datatype rounding_mode = TO_NEAREST | TO_NEGINF | TO_POSINF | TO_ZERO
  val setRoundingMode : rounding_mode -> unit
  val getRoundingMode : unit -> rounding_mode
  type decimal_approx = {class : float_class, sign : bool, digits : int list, exp : int}
  val toString : decimal_approx -> string
  val scan : (char, 'a) StringCvt.reader -> (decimal_approx, 'a) StringCvt.reader
  val fromString : string -> decimal_approx option
end

structure IEEEReal : IEEE_REAL

signature MATH = sig
  type real
  val pi : real
  val e : real
  val sqrt : real -> real
  val sin : real -> real
  val cos : real -> real
  val tan : real -> real
  val asin : real -> real
  val acos : real -> real
  val atan : real -> real
  val atan2 : real * real -> real
  val exp : real -> real
  val pow : real * real -> real
  val ln : real -> real
  val log10 : real -> real
  val sinh : real -> real
  val cosh : real -> real
  val tanh : real -> real
end

structure Math : MATH where type real = real

signature REAL = sig
  type real
  structure Math : MATH where type real = real
  (* The base of the representation: 2 for IEEE reals. *)
  val radix : int
  (* How many digits, in base `radix`, the mantissa has. *)
  val precision : int
  (* The largest finite value. *)
  val maxFinite : real
  (* The smallest value above zero. *)
  val minPos : real
  (* The smallest value above zero that has full precision. *)
  val minNormalPos : real
  (* Positive infinity. *)
  val posInf : real
  (* Negative infinity. *)
  val negInf : real
  (* The sum. *)
  val + : real * real -> real
  (* The difference. *)
  val - : real * real -> real
  (* The product. *)
  val * : real * real -> real
  (* The quotient. Dividing by zero gives an infinity or NaN, and raises nothing. *)
  val / : real * real -> real
  (* What is left after a division rounded towards zero, with the dividend's sign. *)
  val rem : real * real -> real
  (* Of `(a, b, c)`, the value `a * b + c`. *)
  val *+ : real * real * real -> real
  (* Of `(a, b, c)`, the value `a * b - c`. *)
  val *- : real * real * real -> real
  (* The number with its sign reversed. *)
  val ~ : real -> real
  (* The number without its sign. *)
  val abs : real -> real
  (* The smaller of the two. If one is NaN, the other. *)
  val min : real * real -> real
  (* The larger of the two. If one is NaN, the other. *)
  val max : real * real -> real
  (* `~1`, `0` or `1`, for a negative number, zero or a positive one. Raises `Domain` on NaN. *)
  val sign : real -> int
  (* Whether the sign is negative, as it also is for `~0.0`. *)
  val signBit : real -> bool
  (* Whether both have the same `signBit`. *)
  val sameSign : real * real -> bool
  (* The first number with the sign of the second. *)
  val copySign : real * real -> real
  (* How the first number stands to the second. Raises `IEEEReal.Unordered` on NaN. *)
  val compare : real * real -> order
  (* Like `compare`, but gives `UNORDERED` on NaN. *)
  val compareReal : real * real -> IEEEReal.real_order
  (* Whether the first is less than the second. *)
  val < : real * real -> bool
  (* Whether the first is less than the second, or equals it. *)
  val <= : real * real -> bool
  (* Whether the first is greater than the second. *)
  val > : real * real -> bool
  (* Whether the first is greater than the second, or equals it. *)
  val >= : real * real -> bool
  (* Equality of reals, which `=` does not accept. NaN equals nothing, and the zeros are equal. *)
  val == : real * real -> bool
  (* The opposite of `==`. *)
  val != : real * real -> bool
  (* Whether the two are equal, or one is NaN. *)
  val ?= : real * real -> bool
  (* Whether at least one is NaN. *)
  val unordered : real * real -> bool
  (* Whether it is neither an infinity nor NaN. *)
  val isFinite : real -> bool
  (* Whether it is NaN, the result of an invalid operation such as `0.0 / 0.0`. *)
  val isNan : real -> bool
  (* Whether it is finite, not zero, and has full precision. *)
  val isNormal : real -> bool
  (* Which kind of floating-point value it is. *)
  val class : real -> IEEEReal.float_class
  (* Splits the number so that it is `man` times `radix` to the power `exp`. *)
  val toManExp : real -> {man : real, exp : int}
  (* `man` times `radix` to the power `exp`. *)
  val fromManExp : {man : real, exp : int} -> real
  (* The whole part and the fraction, each with the number's sign. *)
  val split : real -> {whole : real, frac : real}
  (* The fraction, with the number's sign. *)
  val realMod : real -> real
  (* The neighbour of the first number in the direction of the second. *)
  val nextAfter : real * real -> real
  (* The number itself. Raises `Overflow` on an infinity and `Div` on NaN. *)
  val checkFloat : real -> real
  (* Rounds down, and stays a real. *)
  val realFloor : real -> real
  (* Rounds up, and stays a real. *)
  val realCeil : real -> real
  (* Rounds towards zero, and stays a real. *)
  val realTrunc : real -> real
  (* Rounds to the nearest whole number, and stays a real. *)
  val realRound : real -> real
  (* Rounds down. May raise `Overflow`, or `Domain` on NaN. *)
  val floor : real -> int
  (* Rounds up. May raise `Overflow`, or `Domain` on NaN. *)
  val ceil : real -> int
  (* Rounds towards zero. May raise `Overflow`, or `Domain` on NaN. *)
  val trunc : real -> int
  (* Rounds to the nearest, and a half to the even one. May raise `Overflow`, or `Domain` on NaN. *)
  val round : real -> int
  (* Rounds to an `int` in the given mode. May raise `Overflow`, or `Domain` on NaN. *)
  val toInt : IEEEReal.rounding_mode -> real -> int
  (* Rounds to a `LargeInt.int` in the given mode. May raise `Overflow`, or `Domain` on NaN. *)
  val toLargeInt : IEEEReal.rounding_mode -> real -> LargeInt.int
  (* The integer as a real. *)
  val fromInt : int -> real
  (* The large integer as a real, rounded if need be. *)
  val fromLargeInt : LargeInt.int -> real
  (* The same number as a `LargeReal.real`. *)
  val toLarge : real -> RealCore_.real
  (* Converts from `LargeReal.real`, rounding in the given mode. *)
  val fromLarge : IEEEReal.rounding_mode -> RealCore_.real -> real
  (* Writes the number in a format: `StringCvt.FIX (SOME 2)` gives two decimals. *)
  val fmt : StringCvt.realfmt -> real -> string
  (* Writes the number with up to 12 significant digits, and `~` for minus. *)
  val toString : real -> string
  (* Reads a number from a stream, after any white space. *)
  val scan : (char, 'a) StringCvt.reader -> (real, 'a) StringCvt.reader
  (* The number that the string starts with, after any white space, or `NONE`. *)
  val fromString : string -> real option
  (* The sign, the decimal digits and the exponent. *)
  val toDecimal : real -> IEEEReal.decimal_approx
  (* The number with these decimal digits, or `NONE` if one is not a digit. *)
  val fromDecimal : IEEEReal.decimal_approx -> real option
end

structure Real : REAL where type real = real
structure Real32 : REAL
structure Real64 = Real
structure LargeReal = Real
