signature DYNAMIC_ARRAY = sig
  type 'a array
  val all : ('a -> bool) -> 'a array -> bool
  val app : ('a -> unit) -> 'a array -> unit
  val appi : (int * 'a -> unit) -> 'a array -> unit
  val array : int * 'a -> 'a array
  val bound : 'a array -> int
  val collate : ('a * 'a -> order) -> 'a array * 'a array -> order
  val default : 'a array -> 'a
  val exists : ('a -> bool) -> 'a array -> bool
  val find : ('a -> bool) -> 'a array -> 'a option
  val findi : (int * 'a -> bool) -> 'a array -> (int * 'a) option
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val fromList : 'a list * 'a -> 'a array
  val fromVector : 'a vector * 'a -> 'a array
  val modify : ('a -> 'a) -> 'a array -> unit
  val modifyi : (int * 'a -> 'a) -> 'a array -> unit
  val sub : 'a array * int -> 'a
  val subArray : 'a array * int * int -> 'a array
  val tabulate : int * (int -> 'a) * 'a -> 'a array
  val toList : 'a array -> 'a list
  val toVector : 'a array -> 'a vector
  val truncate : 'a array * int -> unit
  val update : 'a array * int * 'a -> unit
  val vector : 'a array -> 'a vector
end

structure DynamicArray : DYNAMIC_ARRAY

signature MONO_DYNAMIC_ARRAY = sig
  type array
  type elem
  val array : int * elem -> array
  val bound : array -> int
  val default : array -> elem
  val fromList : elem list * elem -> array
  val sub : array * int -> elem
  val subArray : array * int * int -> array
  val tabulate : int * (int -> elem) * elem -> array
  val toList : array -> elem list
  val truncate : array * int -> unit
  val update : array * int * elem -> unit
end

functor DynamicArrayFn (A : MONO_ARRAY) : MONO_DYNAMIC_ARRAY where type elem = A.elem

functor MonoArrayFn (type elem) : MONO_ARRAY where type elem = elem

signature BIT_ARRAY = sig
  include MONO_ARRAY where type elem = bool
  val << : array * word -> array
  val >> : array * word -> array
  val andb : array * array * int -> array
  val bits : int * int list -> array
  val clrBit : array * int -> unit
  val complement : array -> unit
  val eqBits : array * array -> bool
  val equal : array * array -> bool
  val extend0 : array * int -> array
  val extend1 : array * int -> array
  val fromString : string -> array option
  val getBits : array -> int list
  val intersection : array -> array -> unit
  val isZero : array -> bool
  val lshift : array * int -> array
  val notb : array -> array
  val orb : array * array * int -> array
  val rshift : array * int -> array
  val setBit : array * int -> unit
  val toString : array -> string
  val union : array -> array -> unit
  val xorb : array * array * int -> array
end

structure BitArray : BIT_ARRAY
