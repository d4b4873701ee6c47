(* The settings of SML/NJ's compiler that programs commonly change. *)
structure Control : sig
  structure MC : sig
    val bindNonExhaustiveError : bool ref
    val bindNonExhaustiveWarn : bool ref
    val matchNonExhaustiveError : bool ref
    val matchNonExhaustiveWarn : bool ref
    val matchRedundantError : bool ref
    val matchRedundantWarn : bool ref
  end
  structure Print : sig
    val flush : unit -> unit
    val intinfDepth : int ref
    val linewidth : int ref
    val out : {flush : unit -> unit, say : string -> unit} ref
    val printDepth : int ref
    val printLength : int ref
    val printLoop : bool ref
    val printOpens : bool ref
    val say : string -> unit
    val signatures : int ref
    val stringDepth : int ref
  end
  val lazysml : bool ref
  val polyEqWarn : bool ref
  val primaryPrompt : string ref
  val printWarnings : bool ref
  val quotation : bool ref
  val secondaryPrompt : string ref
  val trackExn : bool ref
end

(* SML/NJ's compilation manager, as scripts drive it. *)
structure CM : sig
  structure Anchor : sig
    val anchor : string -> {get : unit -> string option, set : string option -> unit}
    val reset : unit -> unit
  end
  structure Control : sig
    val debug : {get : unit -> bool, set : bool -> unit}
    val keep_going : {get : unit -> bool, set : bool -> unit}
    val verbose : {get : unit -> bool, set : bool -> unit}
    val warn_obsolete : {get : unit -> bool, set : bool -> unit}
  end
  val autoload : string -> bool
  val make : string -> bool
  val recomp : string -> bool
  val stabilize : bool -> string -> bool
  val symval : string -> {get : unit -> int option, set : int option -> unit}
end
