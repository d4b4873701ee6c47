signature FORMAT = sig
  datatype fmt_item =
      ATOM of Atom.atom
    | BOOL of bool
    | CHR of char
    | INT of int
    | LEFT of int * fmt_item
    | LINT of LargeInt.int
    | LREAL of LargeReal.real
    | LWORD of LargeWord.word
    | REAL of real
    | RIGHT of int * fmt_item
    | STR of string
    | WORD of word
    | WORD8 of Word8.word
  exception BadFmtList
  exception BadFormat
  val format : string -> fmt_item list -> string
  val formatf : string -> (string -> unit) -> fmt_item list -> unit
end

structure Format : FORMAT

signature SCAN = sig
  datatype fmt_item =
      ATOM of Atom.atom
    | BOOL of bool
    | CHR of char
    | INT of int
    | LEFT of int * fmt_item
    | LINT of LargeInt.int
    | LREAL of LargeReal.real
    | LWORD of LargeWord.word
    | REAL of real
    | RIGHT of int * fmt_item
    | STR of string
    | WORD of word
    | WORD8 of Word8.word
  exception BadFormat
  val scanf : string -> (char, 'a) StringCvt.reader -> (fmt_item list, 'a) StringCvt.reader
  val sscanf : string -> string -> fmt_item list option
end

structure Scan : SCAN where type fmt_item = Format.fmt_item

signature FORMAT_COMB = sig
  type 'a format
  type 'a gg
  type place
  type ('a, 'b) fragment = 'a format -> 'b format
  type ('a, 'b) element = ('a, 'b -> 'a) fragment
  type 'a glue = ('a, 'a) fragment
  val bool : ('a, bool) element
  val center : place
  val char : ('a, char) element
  val char' : ('a, char) element
  val elem : ('b -> 'a glue) -> ('a, 'b) element
  val fit : place -> int -> ('a, 'b) fragment -> ('a, 'b) fragment
  val format : (string, 'a) fragment -> 'a
  val format' : (string list -> 'a) -> ('a, 'b) fragment -> 'b
  val glue : ('a, 'b) element -> 'b -> 'a glue
  val int : ('a, int) element
  val int' : StringCvt.radix -> ('a, int) element
  val left : place
  val list : ('a, 'b) element -> ('a, 'b list) element
  val listg : ('b -> 'a glue) -> 'b list -> 'a glue
  val nl : 'a glue
  val nothing : 'a glue
  val option : ('a, 'b) element -> ('a, 'b option) element
  val optiong : ('b -> 'a glue) -> 'b option -> 'a glue
  val pad : place -> int -> ('a, 'b) fragment -> ('a, 'b) fragment
  val padl : int -> ('a, 'b) fragment -> ('a, 'b) fragment
  val padr : int -> ('a, 'b) fragment -> ('a, 'b) fragment
  val real : ('a, real) element
  val real' : StringCvt.realfmt -> ('a, real) element
  val right : place
  val seq :
    (('b * 'a gg -> 'a gg) -> 'a gg -> 'c -> 'a gg) -> 'a glue -> ('a, 'b) element
    -> ('a, 'c) element
  val seqg :
    (('b * 'a gg -> 'a gg) -> 'a gg -> 'c -> 'a gg) -> 'a glue -> ('b -> 'a glue) -> 'c -> 'a glue
  val sp : int -> 'a glue
  val string : ('a, string) element
  val string' : ('a, string) element
  val tab : 'a glue
  val text : string -> 'a glue
  val trim : place -> int -> ('a, 'b) fragment -> ('a, 'b) fragment
  val using : ('b -> string) -> ('a, 'b) element
end

structure FormatComb : FORMAT_COMB

signature LIST_FORMAT = sig
  val fmt : {init : string, sep : string, final : string, fmt : 'a -> string} -> 'a list -> string
  val listToString : ('a -> string) -> 'a list -> string
  val scan :
    {init : string, sep : string, final : string,
     scan : (char, 'b) StringCvt.reader -> ('a, 'b) StringCvt.reader}
    -> (char, 'b) StringCvt.reader -> ('a list, 'b) StringCvt.reader
end

structure ListFormat : LIST_FORMAT

structure ANSITerm : sig
  datatype color = Black | Blue | Cyan | Default | Green | Magenta | Red | White | Yellow
  datatype style =
      BF | BG of color | BLINK | BLINK_OFF | DIM | FG of color | INVIS | INVIS_OFF | NORMAL
    | RESET | REV | REV_OFF | UL | UL_OFF
  val setStyle : TextIO.outstream * style list -> unit
  val toString : style list -> string
end
