signature ORD_SET = sig
  structure Key : ORD_KEY
  type item = Key.ord_key
  type set
  val add : set * item -> set
  val add' : item * set -> set
  val addList : set * item list -> set
  val all : (item -> bool) -> set -> bool
  val app : (item -> unit) -> set -> unit
  val combineWith : (item * bool * bool -> bool) -> set * set -> set
  val compare : set * set -> order
  val delete : set * item -> set
  val difference : set * set -> set
  val disjoint : set * set -> bool
  val empty : set
  val equal : set * set -> bool
  val exists : (item -> bool) -> set -> bool
  val filter : (item -> bool) -> set -> set
  val find : (item -> bool) -> set -> item option
  val foldl : (item * 'a -> 'a) -> 'a -> set -> 'a
  val foldr : (item * 'a -> 'a) -> 'a -> set -> 'a
  val fromList : item list -> set
  val intersection : set * set -> set
  val isEmpty : set -> bool
  val isSubset : set * set -> bool
  val listItems : set -> item list
  val map : (item -> item) -> set -> set
  val mapPartial : (item -> item option) -> set -> set
  val maxItem : set -> item
  val member : set * item -> bool
  val minItem : set -> item
  val numItems : set -> int
  val partition : (item -> bool) -> set -> set * set
  val singleton : item -> set
  val subtract : set * item -> set
  val subtract' : item * set -> set
  val subtractList : set * item list -> set
  val toList : set -> item list
  val union : set * set -> set
end

functor BinarySetFn (K : ORD_KEY) : ORD_SET where type Key.ord_key = K.ord_key
functor ListSetFn (K : ORD_KEY) : ORD_SET where type Key.ord_key = K.ord_key
functor RedBlackSetFn (K : ORD_KEY) : ORD_SET where type Key.ord_key = K.ord_key
functor SplaySetFn (K : ORD_KEY) : ORD_SET where type Key.ord_key = K.ord_key

structure IntBinarySet : ORD_SET where type Key.ord_key = int
structure IntListSet : ORD_SET where type Key.ord_key = int
structure IntRedBlackSet : ORD_SET where type Key.ord_key = int
structure WordRedBlackSet : ORD_SET where type Key.ord_key = word
structure AtomBinarySet : ORD_SET where type Key.ord_key = Atom.atom
structure AtomRedBlackSet : ORD_SET where type Key.ord_key = Atom.atom
structure AtomSet = AtomRedBlackSet

signature INTERVAL_DOMAIN = sig
  type point
  val compare : point * point -> order
  val isSucc : point * point -> bool
  val maxPt : point
  val minPt : point
  val pred : point -> point
  val succ : point -> point
end

signature INTERVAL_SET = sig
  structure D : INTERVAL_DOMAIN
  type item = D.point
  type interval = item * item
  type set
  val add : set * item -> set
  val add' : item * set -> set
  val addInt : set * interval -> set
  val addInt' : interval * set -> set
  val all : (item -> bool) -> set -> bool
  val allInt : (interval -> bool) -> set -> bool
  val app : (item -> unit) -> set -> unit
  val appInt : (interval -> unit) -> set -> unit
  val compare : set * set -> order
  val complement : set -> set
  val difference : set * set -> set
  val empty : set
  val exists : (item -> bool) -> set -> bool
  val existsInt : (interval -> bool) -> set -> bool
  val filter : (item -> bool) -> set -> set
  val filterInt : (interval -> bool) -> set -> set
  val foldl : (item * 'a -> 'a) -> 'a -> set -> 'a
  val foldlInt : (interval * 'a -> 'a) -> 'a -> set -> 'a
  val foldr : (item * 'a -> 'a) -> 'a -> set -> 'a
  val foldrInt : (interval * 'a -> 'a) -> 'a -> set -> 'a
  val fromList : item list -> set
  val intersect : set * set -> set
  val interval : item * item -> set
  val intervals : set -> interval list
  val isEmpty : set -> bool
  val isSubset : set * set -> bool
  val isUniverse : set -> bool
  val listItems : set -> item list
  val member : set * item -> bool
  val singleton : item -> set
  val toList : set -> item list
  val union : set * set -> set
  val universe : set
end

(* With `items`, which is what older versions call `toList`. *)
functor IntervalSetFn (D : INTERVAL_DOMAIN) : sig
  include INTERVAL_SET where type D.point = D.point
  val items : set -> item list
end
