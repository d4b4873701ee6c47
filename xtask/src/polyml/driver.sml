(* Compiles standard input as one unit and discards the code. The last line printed is
   "accepted", "rejected LINE: MESSAGE", or the reason why there is no verdict. The one before it
   is "milliseconds N". *)
local
  structure Compiler = PolyML.Compiler

  val unread = ref (Substring.full (TextIO.inputAll TextIO.stdIn))
  val line : FixedInt.int ref = ref 1
  val firstError : string option ref = ref NONE

  fun readChar () =
    case Substring.getc (!unread) of
      NONE => NONE
    | SOME (c, rest) => (unread := rest; if c = #"\n" then line := !line + 1 else (); SOME c)

  fun onOneLine message =
    let
      val pieces = ref []
    in
      PolyML.prettyPrint (fn piece => pieces := piece :: !pieces, 100) message;
      String.concatWith " " (String.tokens Char.isSpace (concat (rev (!pieces))))
    end

  fun noteError {hard, message, location : PolyML.location, context = _} =
    if hard andalso not (isSome (!firstError))
    then firstError := SOME (FixedInt.toString (#startLine location) ^ ": " ^ onOneLine message)
    else ()

  (* The default result function is the one that would run the code. *)
  fun discardCode _ () = ()

  val clock = Timer.startRealTimer ()

  val crash =
    ( PolyML.compiler (readChar,
        [ Compiler.CPErrorMessageProc noteError
        , Compiler.CPLineNo (fn () => !line)
        , Compiler.CPCompilerResultFun discardCode
        ]) ()
    ; NONE
    ) handle e => SOME e

  val verdict =
    case (!firstError, crash) of
      (SOME error, _) => "rejected " ^ error
    | (NONE, SOME e) => "the compiler raised " ^ exnMessage e
    | (NONE, NONE) =>
        if Substring.isEmpty (!unread) then "accepted"
        else "the compiler stopped reading at line " ^ FixedInt.toString (!line)
in
  val () = print ("\nmilliseconds " ^ LargeInt.toString (Time.toMilliseconds (Timer.checkRealTimer clock)))
  val () = print ("\n" ^ verdict ^ "\n")

  (* An ordinary exit first waits for the runtime's threads. *)
  val () = OS.Process.terminate OS.Process.success
end
