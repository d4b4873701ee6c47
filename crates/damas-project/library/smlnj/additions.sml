(* The structures of this file hold the values that SML/NJ has added to the Basis since 2004. *)
structure ListAdditions_ : sig
  val appi : (int * 'a -> unit) -> 'a list -> unit
  val concatMap : ('a -> 'b list) -> 'a list -> 'b list
  val concatMapi : (int * 'a -> 'b list) -> 'a list -> 'b list
  val findi : (int * 'a -> bool) -> 'a list -> (int * 'a) option
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a list -> 'b
  val foldMapl : ('b * 'c -> 'c) -> ('a -> 'b) -> 'c -> 'a list -> 'c
  val foldMapr : ('b * 'c -> 'c) -> ('a -> 'b) -> 'c -> 'a list -> 'c
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a list -> 'b
  val mapi : (int * 'a -> 'b) -> 'a list -> 'b list
  val mapPartiali : (int * 'a -> 'b option) -> 'a list -> 'b list
  val reduce : ('a * 'a -> 'a) -> 'a -> 'a list -> 'a
  val revMap : ('a -> 'b) -> 'a list -> 'b list
  val revMapi : (int * 'a -> 'b) -> 'a list -> 'b list
  val revMapPartial : ('a -> 'b option) -> 'a list -> 'b list
  val revMapPartiali : (int * 'a -> 'b option) -> 'a list -> 'b list
  val splitAt : 'a list * int -> 'a list * 'a list
  val sub : 'a list * int -> 'a
  val unfoldl : ('b -> ('a * 'b) option) -> 'b -> 'a list
  val unfoldr : ('b -> ('a * 'b) option) -> 'b -> 'a list
  val update : 'a list * int * 'a -> 'a list
end

structure ListPairAdditions_ : sig
  val appi : (int * 'a * 'b -> unit) -> 'a list * 'b list -> unit
  val appiEq : (int * 'a * 'b -> unit) -> 'a list * 'b list -> unit
  val find : ('a * 'b -> bool) -> 'a list * 'b list -> ('a * 'b) option
  val findi : (int * 'a * 'b -> bool) -> 'a list * 'b list -> (int * 'a * 'b) option
  val foldli : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldliEq : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldri : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldriEq : (int * 'a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val mapPartial : ('a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
  val mapPartialEq : ('a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
  val mapPartiali : (int * 'a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
  val mapPartialiEq : (int * 'a * 'b -> 'c option) -> 'a list * 'b list -> 'c list
  val mapi : (int * 'a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  val mapiEq : (int * 'a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  val unzipMap : ('a -> 'b * 'c) -> 'a list -> 'b list * 'c list
  val unzipMapi : (int * 'a -> 'b * 'c) -> 'a list -> 'b list * 'c list
end

structure OptionAdditions_ : sig
  val fold : ('a * 'b -> 'b) -> 'b -> 'a option -> 'b
  val isNone : 'a option -> bool
end

structure StringAdditions_ : sig
  val concatWithMap : string -> ('a -> string) -> 'a list -> string
  val implodeRev : char list -> string
  val rev : string -> string
end

structure MathAdditions_ : sig
  val tau : real
end

structure VectorAdditions_ : sig
  val append : 'a vector * 'a -> 'a vector
  val prepend : 'a * 'a vector -> 'a vector
  val toList : 'a vector -> 'a list
end

structure ArrayAdditions_ : sig
  val fromVector : 'a vector -> 'a array
  val toList : 'a array -> 'a list
  val toVector : 'a array -> 'a vector
end

structure CharVectorAdditions_ : sig
  val append : string * char -> string
  val prepend : char * string -> string
  val toList : string -> char list
end

structure CharArrayAdditions_ : sig
  val fromVector : string -> CharArray.array
  val toList : CharArray.array -> char list
  val toVector : CharArray.array -> string
end

structure Word8VectorAdditions_ : sig
  val append : Word8Vector.vector * Word8.word -> Word8Vector.vector
  val prepend : Word8.word * Word8Vector.vector -> Word8Vector.vector
  val toList : Word8Vector.vector -> Word8.word list
end

structure Word8ArrayAdditions_ : sig
  val fromVector : Word8Vector.vector -> Word8Array.array
  val toList : Word8Array.array -> Word8.word list
  val toVector : Word8Array.array -> Word8Vector.vector
end

structure Word8VectorSliceAdditions_ : sig
  val getVec : Word8VectorSlice.slice * int -> (Word8Vector.vector * Word8VectorSlice.slice) option
end

structure ArraySliceAdditions_ : sig
  val getVec : 'a ArraySlice.slice * int -> ('a vector * 'a ArraySlice.slice) option
  val splitAt : 'a ArraySlice.slice * int -> 'a ArraySlice.slice * 'a ArraySlice.slice
  val triml : int -> 'a ArraySlice.slice -> 'a ArraySlice.slice
  val trimr : int -> 'a ArraySlice.slice -> 'a ArraySlice.slice
end

structure VectorSliceAdditions_ : sig
  val getVec : 'a VectorSlice.slice * int -> ('a vector * 'a VectorSlice.slice) option
  val splitAt : 'a VectorSlice.slice * int -> 'a VectorSlice.slice * 'a VectorSlice.slice
  val triml : int -> 'a VectorSlice.slice -> 'a VectorSlice.slice
  val trimr : int -> 'a VectorSlice.slice -> 'a VectorSlice.slice
end

structure WordAdditions_ : sig
  val ceilLog2 : word -> word
  val countLeadingOnes : word -> int
  val countLeadingZeros : word -> int
  val countOnes : word -> int
  val countTrailingOnes : word -> int
  val countTrailingZeros : word -> int
  val countZeros : word -> int
  val isPowerOf2 : word -> bool
  val rotateL : word * word -> word
  val rotateR : word * word -> word
end

structure Word8Additions_ : sig
  val ceilLog2 : Word8.word -> word
  val countLeadingOnes : Word8.word -> int
  val countLeadingZeros : Word8.word -> int
  val countOnes : Word8.word -> int
  val countTrailingOnes : Word8.word -> int
  val countTrailingZeros : Word8.word -> int
  val countZeros : Word8.word -> int
  val isPowerOf2 : Word8.word -> bool
  val rotateL : Word8.word * word -> Word8.word
  val rotateR : Word8.word * word -> Word8.word
end

structure Word32Additions_ : sig
  val ceilLog2 : Word32.word -> word
  val countLeadingOnes : Word32.word -> int
  val countLeadingZeros : Word32.word -> int
  val countOnes : Word32.word -> int
  val countTrailingOnes : Word32.word -> int
  val countTrailingZeros : Word32.word -> int
  val countZeros : Word32.word -> int
  val isPowerOf2 : Word32.word -> bool
  val rotateL : Word32.word * word -> Word32.word
  val rotateR : Word32.word * word -> Word32.word
end

structure Word64Additions_ : sig
  val ceilLog2 : Word64.word -> word
  val countLeadingOnes : Word64.word -> int
  val countLeadingZeros : Word64.word -> int
  val countOnes : Word64.word -> int
  val countTrailingOnes : Word64.word -> int
  val countTrailingZeros : Word64.word -> int
  val countZeros : Word64.word -> int
  val isPowerOf2 : Word64.word -> bool
  val rotateL : Word64.word * word -> Word64.word
  val rotateR : Word64.word * word -> Word64.word
end
