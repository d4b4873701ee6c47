(* Each declaration has one mistake. `damas check examples/mistakes.sml` finds them all. *)

fun mean (total : real, items : int list) = total / length items

fun lookupAge name = if name = "" then NONE else 30

fun first (item :: _) = item
