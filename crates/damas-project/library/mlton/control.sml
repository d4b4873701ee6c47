(* MLTON_SIGNAL and MLTON_WORLD mention a type of the structure that they help to describe. *)
structure MLtonCore_ : sig
  structure Thread : sig structure Runnable : sig type t end end
end

signature MLTON_CONT = sig
  type 'a t
  val callcc : ('a t -> 'a) -> 'a
  val isolate : ('a -> unit) -> 'a t
  val prepend : 'a t * ('b -> 'a) -> 'b t
  val throw : 'a t * 'a -> 'b
  val throw' : 'a t * (unit -> 'a) -> 'b
end

signature MLTON_EXN = sig
  val addExnMessager : (exn -> string option) -> unit
  val defaultTopLevelHandler : exn -> 'a
  val getTopLevelHandler : unit -> exn -> unit
  val history : exn -> string list
  val setTopLevelHandler : (exn -> unit) -> unit
  val topLevelHandler : exn -> 'a
end

signature MLTON_THREAD = sig
  structure AtomicState : sig datatype t = Atomic of int | NonAtomic end
  structure Runnable : sig type t end
  type 'a t
  val atomically : (unit -> 'a) -> 'a
  val atomicBegin : unit -> unit
  val atomicEnd : unit -> unit
  val atomicState : unit -> AtomicState.t
  val atomicSwitch : ('a t -> Runnable.t) -> 'a
  val new : ('a -> unit) -> 'a t
  val prepare : 'a t * 'a -> Runnable.t
  val prepend : 'a t * ('b -> 'a) -> 'b t
  val switch : ('a t -> Runnable.t) -> 'a
end

signature MLTON_SIGNAL = sig
  type t
  type signal = t
  structure Handler : sig
    type t
    val default : t
    val handler : (MLtonCore_.Thread.Runnable.t -> MLtonCore_.Thread.Runnable.t) -> t
    val ignore : t
    val isDefault : t -> bool
    val isIgnore : t -> bool
    val simple : (unit -> unit) -> t
  end
  structure Mask : sig
    type t
    val all : t
    val allBut : signal list -> t
    val block : t -> unit
    val getBlocked : unit -> t
    val isMember : t * signal -> bool
    val none : t
    val setBlocked : t -> unit
    val some : signal list -> t
    val unblock : t -> unit
  end
  val getHandler : t -> Handler.t
  val handled : unit -> Mask.t
  val prof : t
  val restart : bool ref
  val setHandler : t * Handler.t -> unit
  val suspend : Mask.t -> unit
  val vtalrm : t
end

signature MLTON_WORLD = sig
  datatype status = Clone | Original
  val load : string -> 'a
  val save : string -> status
  val saveThread : string * MLtonCore_.Thread.Runnable.t -> unit
end
