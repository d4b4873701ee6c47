signature BASE64 = sig
  exception Incomplete
  exception Invalid of int * char
  val decode : string -> Word8Vector.vector
  val decodeSlice : substring -> Word8Vector.vector
  val decodeSliceStrict : substring -> Word8Vector.vector
  val decodeStrict : string -> Word8Vector.vector
  val encode : Word8Vector.vector -> string
  val encodeSlice : Word8VectorSlice.slice -> string
  val isBase64 : char -> bool
end

structure Base64 : BASE64

signature UTF8 = sig
  type wchar = word
  datatype decode_strategy = REPLACE | STRICT
  exception Incomplete
  exception Invalid
  val all : (wchar -> bool) -> string -> bool
  val app : (wchar -> unit) -> string -> unit
  val encode : wchar -> string
  val exists : (wchar -> bool) -> string -> bool
  val explode : string -> wchar list
  val fold : (wchar * 'a -> 'a) -> 'a -> string -> 'a
  val fromAscii : char -> wchar
  val getu : (char, 'a) StringCvt.reader -> (wchar, 'a) StringCvt.reader
  val getWC : decode_strategy -> (char, 'a) StringCvt.reader -> (wchar, 'a) StringCvt.reader
  val getWCStrict : (char, 'a) StringCvt.reader -> (wchar, 'a) StringCvt.reader
  val implode : wchar list -> string
  val isAscii : wchar -> bool
  val map : (wchar -> wchar) -> string -> string
  val maxCodePoint : wchar
  val replacementCodePoint : wchar
  val size : string -> int
  val size' : substring -> int
  val toAscii : wchar -> char
  val toString : wchar -> string
end

structure UTF8 : UTF8

signature LEB128 = sig
  type ('a, 's) decoder = (Word8.word, 's) StringCvt.reader -> ('a, 's) StringCvt.reader
  type ('a, 's) encoder = ('s * Word8.word -> 's) -> 's * 'a -> 's

  val decodeInt : (int, 's) decoder
  val encodeInt : (int, 's) encoder
  val sizeOfInt : int -> int
  val intToBytes : int -> Word8Vector.vector

  val decodeInt64 : (Int64.int, 's) decoder
  val encodeInt64 : (Int64.int, 's) encoder
  val sizeOfInt64 : Int64.int -> int
  val int64ToBytes : Int64.int -> Word8Vector.vector

  val decodeIntInf : (IntInf.int, 's) decoder
  val encodeIntInf : (IntInf.int, 's) encoder
  val sizeOfIntInf : IntInf.int -> int
  val intInfToBytes : IntInf.int -> Word8Vector.vector

  val decodeNativeInt : (NativeInt.int, 's) decoder
  val encodeNativeInt : (NativeInt.int, 's) encoder
  val sizeOfNativeInt : NativeInt.int -> int
  val nativeIntToBytes : NativeInt.int -> Word8Vector.vector

  val decodeNativeWord : (NativeWord.word, 's) decoder
  val encodeNativeWord : (NativeWord.word, 's) encoder
  val sizeOfNativeWord : NativeWord.word -> int
  val nativeWordToBytes : NativeWord.word -> Word8Vector.vector

  val decodeUIntInf : (IntInf.int, 's) decoder
  val encodeUIntInf : (IntInf.int, 's) encoder
  val sizeOfUIntInf : IntInf.int -> int
  val uIntInfToBytes : IntInf.int -> Word8Vector.vector

  val decodeWord : (word, 's) decoder
  val encodeWord : (word, 's) encoder
  val sizeOfWord : word -> int
  val wordToBytes : word -> Word8Vector.vector

  val decodeWord64 : (Word64.word, 's) decoder
  val encodeWord64 : (Word64.word, 's) encoder
  val sizeOfWord64 : Word64.word -> int
  val word64ToBytes : Word64.word -> Word8Vector.vector
end

structure LEB128 : LEB128
