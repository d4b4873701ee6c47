signature WORD = sig
  eqtype word
  val wordSize : int
  val toLarge : word -> Word64Core_.word
  val toLargeX : word -> Word64Core_.word
  val toLargeWord : word -> Word64Core_.word
  val toLargeWordX : word -> Word64Core_.word
  val fromLarge : Word64Core_.word -> word
  val fromLargeWord : Word64Core_.word -> word
  val toLargeInt : word -> LargeInt.int
  val toLargeIntX : word -> LargeInt.int
  val fromLargeInt : LargeInt.int -> word
  val toInt : word -> int
  val toIntX : word -> int
  val fromInt : int -> word
  val andb : word * word -> word
  val orb : word * word -> word
  val xorb : word * word -> word
  val notb : word -> word
  val << : word * WordCore_.word -> word
  val >> : word * WordCore_.word -> word
  val ~>> : word * WordCore_.word -> word
  val + : word * word -> word
  val - : word * word -> word
  val * : word * word -> word
  val div : word * word -> word
  val mod : word * word -> word
  val compare : word * word -> order
  val < : word * word -> bool
  val <= : word * word -> bool
  val > : word * word -> bool
  val >= : word * word -> bool
  val ~ : word -> word
  val min : word * word -> word
  val max : word * word -> word
  val fmt : StringCvt.radix -> word -> string
  val toString : word -> string
  val scan : StringCvt.radix -> (char, 'a) StringCvt.reader -> (word, 'a) StringCvt.reader
  val fromString : string -> word option
end

structure Word : WORD where type word = word
structure Word8 : WORD
structure Word16 : WORD
structure Word31 : WORD
structure Word32 : WORD
structure Word63 : WORD
structure Word64 : WORD where type word = Word64Core_.word
structure LargeWord = Word64
structure SysWord : WORD

signature BIT_FLAGS = sig
  eqtype flags
  val toWord : flags -> SysWord.word
  val fromWord : SysWord.word -> flags
  val all : flags
  val flags : flags list -> flags
  val intersect : flags list -> flags
  val clear : flags * flags -> flags
  val allSet : flags * flags -> bool
  val anySet : flags * flags -> bool
end
