functor Table (structure Key : sig type t val same : t * t -> bool end
               val limit : int) :> sig
  type 'a table
  exception Full of {limit : int}
  val add : Key.t * 'a -> 'a table -> 'a table
end where type 'a table = (Key.t * 'a) list =
struct
  type 'a table = (Key.t * 'a) list
  exception Full of {limit : int}
  local
    infix 5 without
    fun [] without _ = []
      | ((entry as (other, _)) :: rest) without key =
          if Key.same (key, other) then rest else entry :: (rest without key)
  in
    fun add (key, value) table =
      let
        val rest = table without key
        fun check n = if n < limit then () else raise Full {limit = limit}
      in
        check (length rest); (key, value) :: rest
      end
  end
end
structure Names = Table (structure Key = struct type t = string val same = op = end val limit = 9)
abstype box = Box of char with
  val first = Box #"a"
  fun show (Box c) = (case c of #"\n" => "line\tend" | _ => str c) handle Size => "?"
end
datatype shade = Dark | Light and tone = Tone of shade list withtype palette = tone list
datatype copy = datatype shade
open Names;
while false do print "never";
