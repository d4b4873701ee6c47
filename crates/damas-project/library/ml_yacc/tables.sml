signature STREAM = sig
  type 'a stream
  val streamify : (unit -> 'a) -> 'a stream
  val cons : 'a * 'a stream -> 'a stream
  val get : 'a stream -> 'a * 'a stream
end

structure Stream : STREAM

signature LR_TABLE = sig
  type table
  datatype state = STATE of int
  datatype term = T of int
  datatype nonterm = NT of int
  datatype action = ACCEPT | ERROR | REDUCE of int | SHIFT of state
  datatype ('a, 'b) pairlist = EMPTY | PAIR of 'a * 'b * ('a, 'b) pairlist
  exception Goto of state * nonterm
  val action : table -> state * term -> action
  val describeActions : table -> state -> (term, action) pairlist * action
  val describeGoto : table -> state -> (nonterm, state) pairlist
  val goto : table -> state * nonterm -> state
  val initialState : table -> state
  val mkLrTable :
    {actions : ((term, action) pairlist * action) array, gotos : (nonterm, state) pairlist array,
     initialState : state, numRules : int, numStates : int} -> table
  val numRules : table -> int
  val numStates : table -> int
end

structure LrTable : LR_TABLE

signature TOKEN = sig
  structure LrTable : LR_TABLE
  datatype ('a, 'b) token = TOKEN of LrTable.term * ('a * 'b * 'b)
  val sameToken : ('a, 'b) token * ('a, 'b) token -> bool
end

signature LR_PARSER = sig
  structure LrTable : LR_TABLE
  structure Stream : STREAM
  structure Token : TOKEN
  sharing LrTable = Token.LrTable
  exception ParseError
  val parse :
    {arg : 'arg,
     ec :
       {error : string * 'pos * 'pos -> unit,
        errtermvalue : LrTable.term -> 'value,
        is_keyword : LrTable.term -> bool,
        noShift : LrTable.term -> bool,
        preferred_change : (LrTable.term list * LrTable.term list) list,
        showTerminal : LrTable.term -> string,
        terms : LrTable.term list},
     lexer : ('value, 'pos) Token.token Stream.stream,
     lookahead : int,
     saction :
       int * 'pos * (LrTable.state * ('value * 'pos * 'pos)) list * 'arg
       -> LrTable.nonterm * ('value * 'pos * 'pos) * (LrTable.state * ('value * 'pos * 'pos)) list,
     table : LrTable.table,
     void : 'value}
    -> 'value * ('value, 'pos) Token.token Stream.stream
end

structure LrParser : LR_PARSER
