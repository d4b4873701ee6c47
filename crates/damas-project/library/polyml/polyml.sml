(* Poly/ML's own structure, without its parse trees, code trees and debugger interface. *)
structure PolyML : sig
  type location =
    {file : string, startLine : int, startPosition : int, endLine : int, endPosition : int}
  datatype context = ContextLocation of location | ContextProperty of string * string
  datatype pretty =
      PrettyBlock of int * bool * context list * pretty list
    | PrettyBreak of int * int
    | PrettyLineBreak
    | PrettyString of string
    | PrettyStringWithWidth of string * int

  structure NameSpace : sig
    structure Infixes : sig
      type fixity
      val name : fixity -> string
    end
    structure Functors : sig
      type functorVal
      val name : functorVal -> string
    end
    structure Signatures : sig
      type signatureVal
      val name : signatureVal -> string
    end
    structure Structures : sig
      type structureVal
      val name : structureVal -> string
    end
    structure TypeConstrs : sig
      type typeConstr
      val name : typeConstr -> string
    end
    structure Values : sig
      type value
      val name : value -> string
    end
    type nameSpace =
      {allFix : unit -> (string * Infixes.fixity) list,
       enterFix : string * Infixes.fixity -> unit,
       lookupFix : string -> Infixes.fixity option,
       allFunct : unit -> (string * Functors.functorVal) list,
       enterFunct : string * Functors.functorVal -> unit,
       lookupFunct : string -> Functors.functorVal option,
       allSig : unit -> (string * Signatures.signatureVal) list,
       enterSig : string * Signatures.signatureVal -> unit,
       lookupSig : string -> Signatures.signatureVal option,
       allStruct : unit -> (string * Structures.structureVal) list,
       enterStruct : string * Structures.structureVal -> unit,
       lookupStruct : string -> Structures.structureVal option,
       allType : unit -> (string * TypeConstrs.typeConstr) list,
       enterType : string * TypeConstrs.typeConstr -> unit,
       lookupType : string -> TypeConstrs.typeConstr option,
       allVal : unit -> (string * Values.value) list,
       enterVal : string * Values.value -> unit,
       lookupVal : string -> Values.value option}
  end

  structure Compiler : sig
    datatype compilerParameters =
        CPDebug of bool
      | CPErrorDepth of int
      | CPErrorMessageProc of
          {context : pretty option, hard : bool, location : location, message : pretty} -> unit
      | CPFileName of string
      | CPLineLength of int
      | CPLineNo of unit -> int
      | CPLineOffset of unit -> int
      | CPNameSpace of NameSpace.nameSpace
      | CPOutStream of string -> unit
      | CPPrintDepth of unit -> int
      | CPPrintInAlphabeticalOrder of bool
      | CPPrintStream of string -> unit
    val compilerVersion : string
    val compilerVersionNumber : int
    val allocationProfiling : bool ref
    val createPrintFunctions : bool ref
    val debug : bool ref
    val inlineFunctors : bool ref
    val narrowOverloadFlexRecord : bool ref
    val printInAlphabeticalOrder : bool ref
    val reportDiscardFunction : bool ref
    val reportDiscardNonUnit : bool ref
    val reportExhaustiveHandlers : bool ref
    val reportUnreferencedIds : bool ref
    val timing : bool ref
    val errorDepth : int ref
    val lineLength : int ref
    val maxInlineSize : int ref
    val printDepth : int ref
    val prompt1 : string ref
    val prompt2 : string ref
    val forgetFixity : string -> unit
    val forgetFunctor : string -> unit
    val forgetSignature : string -> unit
    val forgetStructure : string -> unit
    val forgetType : string -> unit
    val forgetValue : string -> unit
    val fixityNames : unit -> string list
    val functorNames : unit -> string list
    val signatureNames : unit -> string list
    val structureNames : unit -> string list
    val typeNames : unit -> string list
    val valueNames : unit -> string list
  end

  structure Debug : sig
    val breakAt : string * int -> unit
    val clearAt : string * int -> unit
    val breakEx : exn -> unit
    val clearEx : exn -> unit
    val continueWithEx : exn -> unit
    val breakIn : string -> unit
    val clearIn : string -> unit
    val continue : unit -> unit
    val down : unit -> unit
    val dump : unit -> unit
    val locals : unit -> unit
    val stack : unit -> unit
    val step : unit -> unit
    val stepOut : unit -> unit
    val stepOver : unit -> unit
    val up : unit -> unit
    val variables : unit -> unit
    val trace : bool -> unit
  end

  structure Exception : sig
    val exceptionLocation : exn -> location option
    val exception_trace : (unit -> 'a) -> 'a
    val raiseWithLocation : exn * location -> 'a
    val reraise : exn -> 'a
    val traceException : (unit -> 'a) * (string list * exn -> 'a) -> 'a
  end

  structure IntInf : sig
    val gcd : LargeInt.int * LargeInt.int -> LargeInt.int
    val lcm : LargeInt.int * LargeInt.int -> LargeInt.int
  end

  structure Profiling : sig
    datatype profileMode =
        ProfileAllocations | ProfileLongIntEmulation | ProfileMutexContention | ProfileTime
      | ProfileTimeThisThread
    val profile : profileMode -> ('a -> 'b) -> 'a -> 'b
    val profileStream : ((int * string) list -> unit) -> profileMode -> ('a -> 'b) -> 'a -> 'b
  end

  structure SaveState : sig
    val loadHierarchy : string list -> unit
    val loadModule : string -> unit
    val loadState : string -> unit
    val renameParent : {child : string, newParent : string} -> unit
    val saveChild : string * int -> unit
    val saveModule :
      string
      * {functors : string list, onStartup : (unit -> unit) option, sigs : string list,
         structs : string list}
      -> unit
    val saveState : string -> unit
    val showHierarchy : unit -> string list
    val showParent : string -> string option
  end

  val addPrettyPrinter : (int -> 'a -> 'b -> pretty) -> unit
  val architecture : unit -> string
  val compiler : (unit -> char option) * Compiler.compilerParameters list -> unit -> unit
  val error_depth : int -> unit
  val exceptionLocation : exn -> location option
  val exception_trace : (unit -> 'a) -> 'a
  val export : string * (unit -> 'a) -> unit
  val exportPortable : string * (unit -> 'a) -> unit
  val fullGC : unit -> unit
  val getUseFileName : unit -> string option
  val globalNameSpace : NameSpace.nameSpace
  val line_length : int -> unit
  val loadModule : string -> unit
  val make : string -> unit
  val makestring : 'a -> string
  val objProfile : 'a -> int
  val objSize : 'a -> int
  val onEntry : (unit -> unit) -> unit
  val pointerEq : 'a * 'a -> bool
  val prettyPrint : (string -> unit) * int -> pretty -> unit
  val prettyRepresentation : 'a * int -> pretty
  val print : 'a -> 'a
  val print_depth : int -> unit
  val raiseWithLocation : exn * location -> 'a
  val rootFunction : unit -> unit
  val rtsVersion : unit -> int
  val shareCommonData : 'a -> unit
  val shell : unit -> unit
  val showSize : 'a -> int
  val sourceLocation : unit -> location
  val suffixes : string list ref
  val timing : bool -> unit
  val use : string -> unit
end
