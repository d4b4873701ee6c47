signature MLTON = sig
  val debug : bool
  val eq : 'a * 'a -> bool
  val equal : 'a * 'a -> bool
  val hash : 'a -> Word32.word
  val isMLton : bool
  val safe : bool
  val share : 'a -> unit
  val shareAll : unit -> unit
  val size : 'a -> IntInf.int
  val sizeAll : unit -> IntInf.int

  structure Real32 : sig
    include MLTON_REAL
    val castFromWord : Word32.word -> t
    val castToWord : t -> Word32.word
  end
  structure Real64 : sig
    include MLTON_REAL
    val castFromWord : Word64.word -> t
    val castToWord : t -> Word64.word
  end
  structure Array : MLTON_ARRAY
  structure BinIO : MLTON_BIN_IO
  structure CharArray : MLTON_MONO_ARRAY
  structure CharVector : MLTON_MONO_VECTOR
  structure Cont : MLTON_CONT
  structure Exn : MLTON_EXN
  structure Finalizable : MLTON_FINALIZABLE
  structure GC : MLTON_GC
  structure IntInf : MLTON_INT_INF
  structure Itimer : MLTON_ITIMER
  structure LargeReal : MLTON_REAL
  structure LargeWord : MLTON_WORD
  structure Platform : MLTON_PLATFORM
  structure Pointer : MLTON_POINTER
  structure ProcEnv : MLTON_PROC_ENV
  structure Process : MLTON_PROCESS
  structure Profile : MLTON_PROFILE
  structure Random : MLTON_RANDOM
  structure Real : MLTON_REAL
  structure Rlimit : MLTON_RLIMIT
  structure Rusage : MLTON_RUSAGE
  structure Signal : MLTON_SIGNAL
  structure Syslog : MLTON_SYSLOG
  structure TextIO : MLTON_TEXT_IO
  structure Thread : MLTON_THREAD
  structure Vector : MLTON_VECTOR
  structure Weak : MLTON_WEAK
  structure Word : MLTON_WORD
  structure Word8 : MLTON_WORD
  structure Word16 : MLTON_WORD
  structure Word32 : MLTON_WORD
  structure Word64 : MLTON_WORD
  structure Word8Array : MLTON_MONO_ARRAY
  structure Word8Vector : MLTON_MONO_VECTOR
  structure World : MLTON_WORLD
end

structure MLton : MLTON
  where type BinIO.instream = BinIO.instream
  where type BinIO.outstream = BinIO.outstream
  where type TextIO.instream = TextIO.instream
  where type TextIO.outstream = TextIO.outstream
  where type CharArray.elem = char
  where type CharArray.t = CharArray.array
  where type CharVector.elem = char
  where type CharVector.t = string
  where type IntInf.t = IntInf.int
  where type LargeReal.t = LargeReal.real
  where type LargeWord.t = LargeWord.word
  where type ProcEnv.gid = Posix.ProcEnv.gid
  where type Process.pid = Posix.Process.pid
  where type Real.t = real
  where type Real32.t = Real32.real
  where type Real64.t = Real64.real
  where type Signal.t = Posix.Signal.signal
  where type Thread.Runnable.t = MLtonCore_.Thread.Runnable.t
  where type Word.t = word
  where type Word8.t = Word8.word
  where type Word16.t = Word16.word
  where type Word32.t = Word32.word
  where type Word64.t = Word64.word
  where type Word8Array.elem = Word8.word
  where type Word8Array.t = Word8Array.array
  where type Word8Vector.elem = Word8.word
  where type Word8Vector.t = Word8Vector.vector
