signature MLTON_IO = sig
  type instream
  type outstream
  val inFd : instream -> Posix.IO.file_desc
  val mkstemp : string -> string * outstream
  val mkstemps : {prefix : string, suffix : string} -> string * outstream
  val newIn : Posix.IO.file_desc * string -> instream
  val newOut : Posix.IO.file_desc * string -> outstream
  val outFd : outstream -> Posix.IO.file_desc
  val tempPrefix : string -> string
end

signature MLTON_BIN_IO = MLTON_IO
signature MLTON_TEXT_IO = MLTON_IO

signature MLTON_ITIMER = sig
  datatype t = Prof | Real | Virtual
  val set : t * {interval : Time.time, value : Time.time} -> unit
  val signal : t -> Posix.Signal.signal
end

signature MLTON_PLATFORM = sig
  structure Arch : sig
    datatype t =
        Alpha | AMD64 | ARM | ARM64 | HPPA | IA64 | LoongArch64 | m68k | MIPS | PowerPC
      | PowerPC64 | RISCV | S390 | Sparc | Wasm32 | X86
    val fromString : string -> t option
    val host : t
    val toString : t -> string
  end
  structure Format : sig
    datatype t = Archive | Executable | LibArchive | Library
    val fromString : string -> t option
    val host : t
    val toString : t -> string
  end
  structure OS : sig
    datatype t =
        AIX | Cygwin | Darwin | FreeBSD | HPUX | Hurd | Linux | MinGW | NetBSD | OpenBSD
      | Solaris | WASI
    val fromString : string -> t option
    val host : t
    val toString : t -> string
  end
end

signature MLTON_PROC_ENV = sig
  type gid
  val setenv : {name : string, value : string} -> unit
  val setgroups : gid list -> unit
end

signature MLTON_PROCESS = sig
  type any
  type chain
  type input
  type none
  type output
  type pid
  type ('stdin, 'stdout, 'stderr) t
  exception DoublyRedirected
  exception MisuseOfForget
  structure Child : sig
    type ('use, 'dir) t
    val binIn : (BinIO.instream, input) t -> BinIO.instream
    val binOut : (BinIO.outstream, output) t -> BinIO.outstream
    val fd : (Posix.FileSys.file_desc, 'dir) t -> Posix.FileSys.file_desc
    val remember : (any, 'dir) t -> ('use, 'dir) t
    val textIn : (TextIO.instream, input) t -> TextIO.instream
    val textOut : (TextIO.outstream, output) t -> TextIO.outstream
  end
  structure Param : sig
    type ('use, 'dir) t
    val child : (chain, 'dir) Child.t -> (none, 'dir) t
    val fd : Posix.FileSys.file_desc -> (none, 'dir) t
    val file : string -> (none, 'dir) t
    val forget : ('use, 'dir) t -> (any, 'dir) t
    val null : (none, 'dir) t
    val pipe : ('use, 'dir) t
    val self : (none, 'dir) t
  end
  val create :
    {path : string, args : string list, env : string list option,
     stdin : ('stdin, input) Param.t, stdout : ('stdout, output) Param.t,
     stderr : ('stderr, output) Param.t}
    -> ('stdin, 'stdout, 'stderr) t
  val getStderr : ('stdin, 'stdout, 'stderr) t -> ('stderr, input) Child.t
  val getStdin : ('stdin, 'stdout, 'stderr) t -> ('stdin, output) Child.t
  val getStdout : ('stdin, 'stdout, 'stderr) t -> ('stdout, input) Child.t
  val kill : ('stdin, 'stdout, 'stderr) t * Posix.Signal.signal -> unit
  val reap : ('stdin, 'stdout, 'stderr) t -> Posix.Process.exit_status
  val spawn : {path : string, args : string list} -> pid
  val spawne : {path : string, args : string list, env : string list} -> pid
  val spawnp : {file : string, args : string list} -> pid
end

signature MLTON_RLIMIT = sig
  structure RLim : sig
    type t
    val castFromSysWord : SysWord.word -> t
    val castToSysWord : t -> SysWord.word
  end
  type t
  val get : t -> {hard : RLim.t, soft : RLim.t}
  val infinity : RLim.t
  val set : t * {hard : RLim.t, soft : RLim.t} -> unit

  val coreFileSize : t
  val cpuTime : t
  val dataSize : t
  val fileSize : t
  val lockedInMemorySize : t
  val numFiles : t
  val numProcesses : t
  val residentSetSize : t
  val stackSize : t
  val virtualMemorySize : t
end

signature MLTON_RUSAGE = sig
  type t = {stime : Time.time, utime : Time.time}
  val measureGC : bool -> unit
  val rusage : unit -> {children : t, gc : t, self : t}
end

signature MLTON_SYSLOG = sig
  type facility
  type loglevel
  type openflag
  val closelog : unit -> unit
  val log : loglevel * string -> unit
  val openlog : string * openflag list * facility -> unit

  val AUTHPRIV : facility
  val CRON : facility
  val DAEMON : facility
  val KERN : facility
  val LOCAL0 : facility
  val LOCAL1 : facility
  val LOCAL2 : facility
  val LOCAL3 : facility
  val LOCAL4 : facility
  val LOCAL5 : facility
  val LOCAL6 : facility
  val LOCAL7 : facility
  val LPR : facility
  val MAIL : facility
  val NEWS : facility
  val SYSLOG : facility
  val USER : facility
  val UUCP : facility

  val ALERT : loglevel
  val CRIT : loglevel
  val DEBUG : loglevel
  val EMERG : loglevel
  val ERR : loglevel
  val INFO : loglevel
  val NOTICE : loglevel
  val WARNING : loglevel

  val CONS : openflag
  val NDELAY : openflag
  val NOWAIT : openflag
  val ODELAY : openflag
  val PERROR : openflag
  val PID : openflag
end
