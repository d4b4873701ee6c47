signature HASH_TABLE = sig
  type ('a, 'b) hash_table
  val app : ('b -> unit) -> ('a, 'b) hash_table -> unit
  val appi : ('a * 'b -> unit) -> ('a, 'b) hash_table -> unit
  val bucketSizes : ('a, 'b) hash_table -> int list
  val clear : ('a, 'b) hash_table -> unit
  val copy : ('a, 'b) hash_table -> ('a, 'b) hash_table
  val filter : ('b -> bool) -> ('a, 'b) hash_table -> unit
  val filteri : ('a * 'b -> bool) -> ('a, 'b) hash_table -> unit
  val find : ('a, 'b) hash_table -> 'a -> 'b option
  val findAndRemove : ('a, 'b) hash_table -> 'a -> 'b option
  val fold : ('b * 'c -> 'c) -> 'c -> ('a, 'b) hash_table -> 'c
  val foldi : ('a * 'b * 'c -> 'c) -> 'c -> ('a, 'b) hash_table -> 'c
  val inDomain : ('a, 'b) hash_table -> 'a -> bool
  val insert : ('a, 'b) hash_table -> 'a * 'b -> unit
  val insertWith : ('b * 'b -> 'b) -> ('a, 'b) hash_table -> 'a * 'b -> unit
  val insertWithi : ('a * 'b * 'b -> 'b) -> ('a, 'b) hash_table -> 'a * 'b -> unit
  val listItems : ('a, 'b) hash_table -> 'b list
  val listItemsi : ('a, 'b) hash_table -> ('a * 'b) list
  val lookup : ('a, 'b) hash_table -> 'a -> 'b
  val map : ('b -> 'c) -> ('a, 'b) hash_table -> ('a, 'c) hash_table
  val mapi : ('a * 'b -> 'c) -> ('a, 'b) hash_table -> ('a, 'c) hash_table
  val mkTable : ('a -> word) * ('a * 'a -> bool) -> int * exn -> ('a, 'b) hash_table
  val modify : ('b -> 'b) -> ('a, 'b) hash_table -> unit
  val modifyi : ('a * 'b -> 'b) -> ('a, 'b) hash_table -> unit
  val numItems : ('a, 'b) hash_table -> int
  val remove : ('a, 'b) hash_table -> 'a -> 'b
end

structure HashTable : HASH_TABLE

signature MONO_HASH_TABLE = sig
  structure Key : HASH_KEY
  type 'a hash_table
  val app : ('a -> unit) -> 'a hash_table -> unit
  val appi : (Key.hash_key * 'a -> unit) -> 'a hash_table -> unit
  val bucketSizes : 'a hash_table -> int list
  val clear : 'a hash_table -> unit
  val copy : 'a hash_table -> 'a hash_table
  val filter : ('a -> bool) -> 'a hash_table -> unit
  val filteri : (Key.hash_key * 'a -> bool) -> 'a hash_table -> unit
  val find : 'a hash_table -> Key.hash_key -> 'a option
  val findAndRemove : 'a hash_table -> Key.hash_key -> 'a option
  val fold : ('a * 'b -> 'b) -> 'b -> 'a hash_table -> 'b
  val foldi : (Key.hash_key * 'a * 'b -> 'b) -> 'b -> 'a hash_table -> 'b
  val inDomain : 'a hash_table -> Key.hash_key -> bool
  val insert : 'a hash_table -> Key.hash_key * 'a -> unit
  val insertWith : ('a * 'a -> 'a) -> 'a hash_table -> Key.hash_key * 'a -> unit
  val insertWithi : (Key.hash_key * 'a * 'a -> 'a) -> 'a hash_table -> Key.hash_key * 'a -> unit
  val listItems : 'a hash_table -> 'a list
  val listItemsi : 'a hash_table -> (Key.hash_key * 'a) list
  val lookup : 'a hash_table -> Key.hash_key -> 'a
  val map : ('a -> 'b) -> 'a hash_table -> 'b hash_table
  val mapi : (Key.hash_key * 'a -> 'b) -> 'a hash_table -> 'b hash_table
  val mkTable : int * exn -> 'a hash_table
  val modify : ('a -> 'a) -> 'a hash_table -> unit
  val modifyi : (Key.hash_key * 'a -> 'a) -> 'a hash_table -> unit
  val numItems : 'a hash_table -> int
  val remove : 'a hash_table -> Key.hash_key -> 'a
end

functor HashTableFn (Key : HASH_KEY) : MONO_HASH_TABLE where type Key.hash_key = Key.hash_key

structure AtomTable : MONO_HASH_TABLE where type Key.hash_key = Atom.atom
structure IntHashTable : MONO_HASH_TABLE where type Key.hash_key = int
structure WordHashTable : MONO_HASH_TABLE where type Key.hash_key = word

signature MONO_HASH2_TABLE = sig
  structure Key1 : HASH_KEY
  structure Key2 : HASH_KEY
  type 'a hash_table
  val app : ('a -> unit) -> 'a hash_table -> unit
  val appi : (Key1.hash_key * Key2.hash_key * 'a -> unit) -> 'a hash_table -> unit
  val bucketSizes : 'a hash_table -> int list * int list
  val clear : 'a hash_table -> unit
  val copy : 'a hash_table -> 'a hash_table
  val filter : ('a -> bool) -> 'a hash_table -> unit
  val filteri : (Key1.hash_key * Key2.hash_key * 'a -> bool) -> 'a hash_table -> unit
  val find1 : 'a hash_table -> Key1.hash_key -> 'a option
  val find2 : 'a hash_table -> Key2.hash_key -> 'a option
  val fold : ('a * 'b -> 'b) -> 'b -> 'a hash_table -> 'b
  val foldi : (Key1.hash_key * Key2.hash_key * 'a * 'b -> 'b) -> 'b -> 'a hash_table -> 'b
  val inDomain1 : 'a hash_table -> Key1.hash_key -> bool
  val inDomain2 : 'a hash_table -> Key2.hash_key -> bool
  val insert : 'a hash_table -> Key1.hash_key * Key2.hash_key * 'a -> unit
  val listItems : 'a hash_table -> 'a list
  val listItemsi : 'a hash_table -> (Key1.hash_key * Key2.hash_key * 'a) list
  val lookup1 : 'a hash_table -> Key1.hash_key -> 'a
  val lookup2 : 'a hash_table -> Key2.hash_key -> 'a
  val map : ('a -> 'b) -> 'a hash_table -> 'b hash_table
  val mapi : (Key1.hash_key * Key2.hash_key * 'a -> 'b) -> 'a hash_table -> 'b hash_table
  val mkTable : int * exn -> 'a hash_table
  val numItems : 'a hash_table -> int
  val remove1 : 'a hash_table -> Key1.hash_key -> 'a
  val remove2 : 'a hash_table -> Key2.hash_key -> 'a
end

functor Hash2TableFn (structure Key1 : HASH_KEY structure Key2 : HASH_KEY) : MONO_HASH2_TABLE
  where type Key1.hash_key = Key1.hash_key
  where type Key2.hash_key = Key2.hash_key

signature MONO_HASH_SET = sig
  structure Key : HASH_KEY
  type item = Key.hash_key
  type set
  val add : set * item -> unit
  val add' : item * set -> unit
  val addc : set -> item -> unit
  val addList : set * item list -> unit
  val addSet : set * set -> unit
  val all : (item -> bool) -> set -> bool
  val app : (item -> unit) -> set -> unit
  val copy : set -> set
  val delete : set * item -> bool
  val difference : set * set -> set
  val disjoint : set * set -> bool
  val exists : (item -> bool) -> set -> bool
  val filter : (item -> bool) -> set -> unit
  val find : (item -> bool) -> set -> item option
  val fold : (item * 'a -> 'a) -> 'a -> set -> 'a
  val intersection : set * set -> set
  val isEmpty : set -> bool
  val isSubset : set * set -> bool
  val listItems : set -> item list
  val map : (item -> item) -> set -> set
  val mapPartial : (item -> item option) -> set -> set
  val member : set * item -> bool
  val mkEmpty : int -> set
  val mkFromList : item list -> set
  val mkSingleton : item -> set
  val numItems : set -> int
  val partition : (item -> bool) -> set -> set * set
  val subtract : set * item -> unit
  val subtract' : item * set -> unit
  val subtractc : set -> item -> unit
  val subtractList : set * item list -> unit
  val subtractSet : set * set -> unit
  val toList : set -> item list
  val union : set * set -> set
  val without : set * item -> unit
end

functor HashSetFn (Key : HASH_KEY) : MONO_HASH_SET where type Key.hash_key = Key.hash_key
