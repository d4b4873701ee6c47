signature FIFO = sig
  type 'a fifo
  exception Dequeue
  val app : ('a -> unit) -> 'a fifo -> unit
  val contents : 'a fifo -> 'a list
  val delete : 'a fifo * ('a -> bool) -> 'a fifo
  val dequeue : 'a fifo -> 'a fifo * 'a
  val empty : 'a fifo
  val enqueue : 'a fifo * 'a -> 'a fifo
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a fifo -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a fifo -> 'b
  val head : 'a fifo -> 'a
  val isEmpty : 'a fifo -> bool
  val length : 'a fifo -> int
  val map : ('a -> 'b) -> 'a fifo -> 'b fifo
  val next : 'a fifo -> ('a * 'a fifo) option
  val peek : 'a fifo -> 'a option
end

(* The library ascribes transparently, so its queues admit equality. *)
structure FifoCore_ : sig eqtype 'a fifo end
structure Fifo : FIFO where type 'a fifo = 'a FifoCore_.fifo

signature QUEUE = sig
  type 'a queue
  exception Dequeue
  val app : ('a -> unit) -> 'a queue -> unit
  val clear : 'a queue -> unit
  val contents : 'a queue -> 'a list
  val delete : 'a queue * ('a -> bool) -> unit
  val dequeue : 'a queue -> 'a
  val enqueue : 'a queue * 'a -> unit
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a queue -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a queue -> 'b
  val head : 'a queue -> 'a
  val isEmpty : 'a queue -> bool
  val length : 'a queue -> int
  val map : ('a -> 'b) -> 'a queue -> 'b queue
  val mkQueue : unit -> 'a queue
  val next : 'a queue -> 'a option
  val peek : 'a queue -> 'a option
end

structure Queue : QUEUE

signature PRIORITY = sig
  type item
  type priority
  val compare : priority * priority -> order
  val priority : item -> priority
end

signature MONO_PRIORITYQ = sig
  type item
  type queue
  val delete : queue * (item -> bool) -> queue
  val empty : queue
  val findAndRemove : queue * (item -> bool) -> (item * queue) option
  val fromList : item list -> queue
  val insert : item * queue -> queue
  val isEmpty : queue -> bool
  val merge : queue * queue -> queue
  val next : queue -> (item * queue) option
  val numItems : queue -> int
  val remove : queue -> item * queue
  val singleton : item -> queue
end

functor LeftPriorityQFn (P : PRIORITY) : MONO_PRIORITYQ where type item = P.item
