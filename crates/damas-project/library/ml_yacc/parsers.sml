signature LEXER = sig
  structure UserDeclarations : sig
    type pos
    type svalue
    type ('a, 'b) token
  end
  val makeLexer :
    (int -> string) -> unit
    -> (UserDeclarations.svalue, UserDeclarations.pos) UserDeclarations.token
end

signature ARG_LEXER = sig
  structure UserDeclarations : sig
    type arg
    type pos
    type svalue
    type ('a, 'b) token
  end
  val makeLexer :
    (int -> string) -> UserDeclarations.arg -> unit
    -> (UserDeclarations.svalue, UserDeclarations.pos) UserDeclarations.token
end

signature PARSER_DATA = sig
  structure LrTable : LR_TABLE
  structure Token : TOKEN
  sharing LrTable = Token.LrTable
  type arg
  type pos
  type result
  type svalue
  structure Actions : sig
    val actions :
      int * pos * (LrTable.state * (svalue * pos * pos)) list * arg
      -> LrTable.nonterm * (svalue * pos * pos) * (LrTable.state * (svalue * pos * pos)) list
    val extract : svalue -> result
    val void : svalue
  end
  structure EC : sig
    val errtermvalue : LrTable.term -> svalue
    val is_keyword : LrTable.term -> bool
    val noShift : LrTable.term -> bool
    val preferred_change : (LrTable.term list * LrTable.term list) list
    val showTerminal : LrTable.term -> string
    val terms : LrTable.term list
  end
  val table : LrTable.table
end

signature PARSER = sig
  structure Stream : STREAM
  structure Token : TOKEN
  type arg
  type pos
  type result
  type svalue
  exception ParseError
  val makeLexer : (int -> string) -> (svalue, pos) Token.token Stream.stream
  val parse :
    int * (svalue, pos) Token.token Stream.stream * (string * pos * pos -> unit) * arg
    -> result * (svalue, pos) Token.token Stream.stream
  val sameToken : (svalue, pos) Token.token * (svalue, pos) Token.token -> bool
end

signature ARG_PARSER = sig
  structure Stream : STREAM
  structure Token : TOKEN
  type arg
  type lexarg
  type pos
  type result
  type svalue
  exception ParseError
  val makeLexer : (int -> string) -> lexarg -> (svalue, pos) Token.token Stream.stream
  val parse :
    int * (svalue, pos) Token.token Stream.stream * (string * pos * pos -> unit) * arg
    -> result * (svalue, pos) Token.token Stream.stream
  val sameToken : (svalue, pos) Token.token * (svalue, pos) Token.token -> bool
end

functor Join (
  structure Lex : LEXER
  structure LrParser : LR_PARSER
  structure ParserData : PARSER_DATA
  sharing ParserData.LrTable = LrParser.LrTable
  sharing ParserData.Token = LrParser.Token
  sharing type Lex.UserDeclarations.pos = ParserData.pos
  sharing type Lex.UserDeclarations.svalue = ParserData.svalue
  sharing type Lex.UserDeclarations.token = ParserData.Token.token
) : PARSER
  where type arg = ParserData.arg
  where type pos = ParserData.pos
  where type result = ParserData.result
  where type svalue = ParserData.svalue
  where type 'a Stream.stream = 'a LrParser.Stream.stream
  where type Token.LrTable.table = ParserData.LrTable.table
  where type Token.LrTable.state = ParserData.LrTable.state
  where type Token.LrTable.term = ParserData.LrTable.term
  where type Token.LrTable.nonterm = ParserData.LrTable.nonterm
  where type Token.LrTable.action = ParserData.LrTable.action
  where type ('a, 'b) Token.LrTable.pairlist = ('a, 'b) ParserData.LrTable.pairlist
  where type ('a, 'b) Token.token = ('a, 'b) ParserData.Token.token

functor JoinWithArg (
  structure Lex : ARG_LEXER
  structure LrParser : LR_PARSER
  structure ParserData : PARSER_DATA
  sharing ParserData.LrTable = LrParser.LrTable
  sharing ParserData.Token = LrParser.Token
  sharing type Lex.UserDeclarations.pos = ParserData.pos
  sharing type Lex.UserDeclarations.svalue = ParserData.svalue
  sharing type Lex.UserDeclarations.token = ParserData.Token.token
) : ARG_PARSER
  where type arg = ParserData.arg
  where type lexarg = Lex.UserDeclarations.arg
  where type pos = ParserData.pos
  where type result = ParserData.result
  where type svalue = ParserData.svalue
  where type 'a Stream.stream = 'a LrParser.Stream.stream
  where type Token.LrTable.table = ParserData.LrTable.table
  where type Token.LrTable.state = ParserData.LrTable.state
  where type Token.LrTable.term = ParserData.LrTable.term
  where type Token.LrTable.nonterm = ParserData.LrTable.nonterm
  where type Token.LrTable.action = ParserData.LrTable.action
  where type ('a, 'b) Token.LrTable.pairlist = ('a, 'b) ParserData.LrTable.pairlist
  where type ('a, 'b) Token.token = ('a, 'b) ParserData.Token.token
