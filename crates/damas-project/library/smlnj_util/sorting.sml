signature LIST_SORT = sig
  val sort : ('a * 'a -> bool) -> 'a list -> 'a list
  val sorted : ('a * 'a -> bool) -> 'a list -> bool
  val uniqueSort : ('a * 'a -> order) -> 'a list -> 'a list
end

structure ListMergeSort : LIST_SORT

signature ARRAY_SORT = sig
  val sort : ('a * 'a -> order) -> 'a array -> unit
  val sorted : ('a * 'a -> order) -> 'a array -> bool
end

structure ArrayQSort : ARRAY_SORT

signature MONO_ARRAY_SORT = sig
  structure A : MONO_ARRAY
  val sort : (A.elem * A.elem -> order) -> A.array -> unit
  val sorted : (A.elem * A.elem -> order) -> A.array -> bool
end

functor ArrayQSortFn (A : MONO_ARRAY) : MONO_ARRAY_SORT
  where type A.array = A.array
  where type A.elem = A.elem
  where type A.vector = A.vector

functor BSearchFn (A : MONO_ARRAY) : sig
  structure A : MONO_ARRAY
    where type array = A.array
    where type elem = A.elem
    where type vector = A.vector
  val bsearch : ('a * A.elem -> order) -> 'a * A.array -> (int * A.elem) option
end

signature GRAPH_SCC = sig
  structure Nd : ORD_KEY
  type node = Nd.ord_key
  datatype component = SIMPLE of node | RECURSIVE of node list
  val topOrder : {root : node, follow : node -> node list} -> component list
  val topOrder' : {roots : node list, follow : node -> node list} -> component list
end

functor GraphSCCFn (Nd : ORD_KEY) : GRAPH_SCC where type Nd.ord_key = Nd.ord_key
