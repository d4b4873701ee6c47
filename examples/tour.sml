(* Open this file in your editor, and hover over any name. *)

datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

(* Adds an item to a search tree that `less` orders. *)
fun insert less (item, Leaf) = Node (Leaf, item, Leaf)
  | insert less (item, Node (left, here, right)) =
      if less (item, here) then Node (insert less (item, left), here, right)
      else Node (left, here, insert less (item, right))

fun toList Leaf = []
  | toList (Node (left, item, right)) = toList left @ item :: toList right

fun sort less items = toList (foldl (insert less) Leaf items)

val byLength = sort (fn (a, b) => size a < size b) ["three", "to", "four"]

signature COUNTER = sig
  type t
  val start : t
  val tick : t -> t
  val read : t -> int
end

structure Counter :> COUNTER = struct
  type t = int
  val start = 0
  fun tick count = count + 1
  fun read count = count
end

val twice = Counter.tick (Counter.tick Counter.start)
