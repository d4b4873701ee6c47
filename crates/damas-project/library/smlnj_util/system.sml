signature IO_UTIL = sig
  val withInputFile : string * ('a -> 'b) -> 'a -> 'b
  val withInstream : TextIO.instream * ('a -> 'b) -> 'a -> 'b
  val withOutputFile : string * ('a -> 'b) -> 'a -> 'b
  val withOutstream : TextIO.outstream * ('a -> 'b) -> 'a -> 'b
end

structure IOUtil : IO_UTIL

signature PATH_UTIL = sig
  val allFiles : (string -> bool) -> string list -> string -> string list
  val existsFile : (string -> bool) -> string list -> string -> string option
  val findExe : string list -> string -> string option
  val findFile : string list -> string -> string option
  val findFiles : string list -> string -> string list
end

structure PathUtil : PATH_UTIL

structure TimeLimit : sig
  exception TimeOut
  val timeLimit : Time.time -> ('a -> 'b) -> 'a -> 'b
end
