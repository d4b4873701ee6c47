signature PARSER_COMB = sig
  type ('a, 's) parser = (char, 's) StringCvt.reader -> ('a, 's) StringCvt.reader
  val bind : ('a, 's) parser * ('a -> ('b, 's) parser) -> ('b, 's) parser
  val char : char -> (char, 's) parser
  val eatChar : (char -> bool) -> (char, 's) parser
  val failure : ('a, 's) parser
  val join : ('a option, 's) parser -> ('a, 's) parser
  val oneOrMore : ('a, 's) parser -> ('a list, 's) parser
  val option : ('a, 's) parser -> ('a option, 's) parser
  val or : ('a, 's) parser * ('a, 's) parser -> ('a, 's) parser
  val or' : ('a, 's) parser list -> ('a, 's) parser
  val result : 'a -> ('a, 's) parser
  val seq : ('a, 's) parser * ('b, 's) parser -> ('a * 'b, 's) parser
  val seqWith : ('a * 'b -> 'c) -> ('a, 's) parser * ('b, 's) parser -> ('c, 's) parser
  val skipBefore : (char -> bool) -> ('a, 's) parser -> ('a, 's) parser
  val string : string -> (string, 's) parser
  val token : (char -> bool) -> (string, 's) parser
  val wrap : ('a, 's) parser * ('a -> 'b) -> ('b, 's) parser
  val zeroOrMore : ('a, 's) parser -> ('a list, 's) parser
end

structure ParserComb : PARSER_COMB

functor KeywordFn (
  type pos
  type token
  val ident : Atom.atom * pos * pos -> token
  val keywords : (string * (pos * pos -> token)) list
) : sig
  type pos = pos
  type token = token
  val keyword : string * pos * pos -> token
end

signature GET_OPT = sig
  datatype 'a arg_descr =
      NoArg of unit -> 'a
    | OptArg of (string option -> 'a) * string
    | ReqArg of (string -> 'a) * string
  datatype 'a arg_order = Permute | RequireOrder | ReturnInOrder of string -> 'a
  type 'a opt_descr = {short : string, long : string list, desc : 'a arg_descr, help : string}
  val getOpt :
    {argOrder : 'a arg_order, options : 'a opt_descr list, errFn : string -> unit}
    -> string list -> 'a list * string list
  val usageInfo : {header : string, options : 'a opt_descr list} -> string
end

structure GetOpt : GET_OPT

structure EditDistance : sig
  val distance : string * string -> int
end
