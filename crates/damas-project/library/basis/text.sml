signature CHAR = sig
  eqtype char
  eqtype string
  (* The character with code 0. *)
  val minChar : char
  (* The character with the highest code. *)
  val maxChar : char
  (* The highest character code: 255 for `Char`. *)
  val maxOrd : int
  (* The character's code. *)
  val ord : char -> int
  (* The character with this code. Raises `Chr` if there is none. *)
  val chr : int -> char
  (* The character with the next code. Raises `Chr` on `maxChar`. *)
  val succ : char -> char
  (* The character with the previous code. Raises `Chr` on `minChar`. *)
  val pred : char -> char
  (* Compares by character code. *)
  val compare : char * char -> order
  (* Whether the first sorts before the second. *)
  val < : char * char -> bool
  (* Whether the first sorts before the second, or equals it. *)
  val <= : char * char -> bool
  (* Whether the first sorts after the second. *)
  val > : char * char -> bool
  (* Whether the first sorts after the second, or equals it. *)
  val >= : char * char -> bool
  (* Whether the string has this character. *)
  val contains : string -> char -> bool
  (* Whether the string lacks this character. *)
  val notContains : string -> char -> bool
  (* The small form of a capital letter. Other characters stay as they are. *)
  val toLower : char -> char
  (* The capital form of a small letter. Other characters stay as they are. *)
  val toUpper : char -> char
  (* Whether the code is below 128. *)
  val isAscii : char -> bool
  (* Whether it is a letter. *)
  val isAlpha : char -> bool
  (* Whether it is a letter or a decimal digit. *)
  val isAlphaNum : char -> bool
  (* Whether it is a control character. *)
  val isCntrl : char -> bool
  (* Whether it is one of 0 to 9. *)
  val isDigit : char -> bool
  (* Whether it is printable and not a space. *)
  val isGraph : char -> bool
  (* Whether it is one of 0 to 9, a to f, or A to F. *)
  val isHexDigit : char -> bool
  (* Whether it is a small letter. *)
  val isLower : char -> bool
  (* Whether it is a visible character or a space. *)
  val isPrint : char -> bool
  (* Whether it is a space, tab, newline, carriage return, vertical tab or form feed. *)
  val isSpace : char -> bool
  (* Whether it is visible, and neither a letter nor a digit. *)
  val isPunct : char -> bool
  (* Whether it is a capital letter. *)
  val isUpper : char -> bool
  (* The character, escaped as in an SML literal. `str` gives it unescaped. *)
  val toString : char -> StringCore_.string
  (* Reads one printable character or SML escape from a stream. *)
  val scan : (CharCore_.char, 'a) StringCvt.reader -> (char, 'a) StringCvt.reader
  (* The printable character or SML escape that the string starts with, or `NONE`. *)
  val fromString : StringCore_.string -> char option
  (* The character, escaped as in a C literal. *)
  val toCString : char -> StringCore_.string
  (* The printable character or C escape that the string starts with, or `NONE`. *)
  val fromCString : StringCore_.string -> char option
end

structure Char : CHAR
  where type char = char
  where type string = string

structure WideChar : CHAR where type string = WideStringCore_.string

signature STRING = sig
  eqtype string
  eqtype char
  (* The length of the longest possible string. *)
  val maxSize : int
  (* The number of characters. *)
  val size : string -> int
  (* The character at an index, counted from 0. Raises `Subscript` if there is none. *)
  val sub : string * int -> char
  (* From an index, so many characters, or with `NONE` all the rest. May raise `Subscript`. *)
  val extract : string * int * int option -> string
  (* `substring (s, i, n)` is the `n` characters from index `i`. May raise `Subscript`. *)
  val substring : string * int * int -> string
  (* The first string followed by the second. *)
  val ^ : string * string -> string
  (* Joins the strings into one, in order. *)
  val concat : string list -> string
  (* Joins the strings, with the separator between each two. *)
  val concatWith : string -> string list -> string
  (* The string of just this character. *)
  val str : char -> string
  (* The string of these characters. *)
  val implode : char list -> string
  (* The characters of the string. *)
  val explode : string -> char list
  (* Replaces each character by the function's result. *)
  val map : (char -> char) -> string -> string
  (* Replaces each character by the string that the function gives for it. *)
  val translate : (char -> string) -> string -> string
  (* Splits at the characters that pass the test, and drops the empty pieces. *)
  val tokens : (char -> bool) -> string -> string list
  (* Splits at each character that passes the test, and keeps the empty pieces. *)
  val fields : (char -> bool) -> string -> string list
  (* Whether the second string starts with the first. *)
  val isPrefix : string -> string -> bool
  (* Whether the first string occurs in the second. *)
  val isSubstring : string -> string -> bool
  (* Whether the second string ends with the first. *)
  val isSuffix : string -> string -> bool
  (* Compares in dictionary order, by character code. *)
  val compare : string * string -> order
  (* Compares in dictionary order, given an order on characters. *)
  val collate : (char * char -> order) -> string * string -> order
  (* Whether the first sorts before the second. *)
  val < : string * string -> bool
  (* Whether the first sorts before the second, or equals it. *)
  val <= : string * string -> bool
  (* Whether the first sorts after the second. *)
  val > : string * string -> bool
  (* Whether the first sorts after the second, or equals it. *)
  val >= : string * string -> bool
  (* Escapes the string as an SML literal would, without the quotes. *)
  val toString : string -> StringCore_.string
  (* Reads printable characters from a stream, decoding SML escapes. *)
  val scan : (char, 'a) StringCvt.reader -> (string, 'a) StringCvt.reader
  (* Decodes SML escapes, up to the first bad one. `NONE` if it starts with a bad one. *)
  val fromString : StringCore_.string -> string option
  (* Escapes the string as a C literal would, without the quotes. *)
  val toCString : string -> StringCore_.string
  (* Decodes C escapes, up to the first bad one. `NONE` if it starts with a bad one. *)
  val fromCString : StringCore_.string -> string option
end

structure String : STRING
  where type string = string
  where type char = char

structure WideString : STRING
  where type string = WideStringCore_.string
  where type char = WideChar.char

signature SUBSTRING = sig
  type substring
  eqtype char
  eqtype string
  val sub : substring * int -> char
  val size : substring -> int
  val base : substring -> string * int * int
  val extract : string * int * int option -> substring
  val substring : string * int * int -> substring
  val full : string -> substring
  val string : substring -> string
  val isEmpty : substring -> bool
  val getc : substring -> (char * substring) option
  val first : substring -> char option
  val triml : int -> substring -> substring
  val trimr : int -> substring -> substring
  val slice : substring * int * int option -> substring
  val concat : substring list -> string
  val concatWith : string -> substring list -> string
  val explode : substring -> char list
  val isPrefix : string -> substring -> bool
  val isSubstring : string -> substring -> bool
  val isSuffix : string -> substring -> bool
  val compare : substring * substring -> order
  val collate : (char * char -> order) -> substring * substring -> order
  val splitl : (char -> bool) -> substring -> substring * substring
  val splitr : (char -> bool) -> substring -> substring * substring
  val splitAt : substring * int -> substring * substring
  val dropl : (char -> bool) -> substring -> substring
  val dropr : (char -> bool) -> substring -> substring
  val takel : (char -> bool) -> substring -> substring
  val taker : (char -> bool) -> substring -> substring
  val position : string -> substring -> substring * substring
  val span : substring * substring -> substring
  val translate : (char -> string) -> substring -> string
  val tokens : (char -> bool) -> substring -> substring list
  val fields : (char -> bool) -> substring -> substring list
  val app : (char -> unit) -> substring -> unit
  val foldl : (char * 'a -> 'a) -> 'a -> substring -> 'a
  val foldr : (char * 'a -> 'a) -> 'a -> substring -> 'a
end

structure Substring : SUBSTRING
  where type substring = substring
  where type string = string
  where type char = char

structure WideSubstring : SUBSTRING
  where type string = WideString.string
  where type char = WideChar.char
