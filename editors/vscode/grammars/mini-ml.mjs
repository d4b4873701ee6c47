// Mini-ML, the notation of type-inference courses.
import { grammar, re, words } from "./common.mjs";

const NAME = "[A-Za-z_][A-Za-z0-9_']*";

export default grammar("mini-ml", [
  { name: "keyword.control.mini-ml", match: re`[λ\\]|${words("fun fn if then else")}` },
  { name: "storage.type.mini-ml", match: words("let letrec rec") },
  { name: "keyword.other.mini-ml", match: `∀|${words("in and or not")}` },
  { name: "constant.language.mini-ml", match: words("true false empty") },
  { name: "support.function.mini-ml", match: words("succ pred cons car cdr null") },
  { name: "entity.name.type.mini-ml", match: words("int bool list") },
  { name: "variable.parameter.type.mini-ml", match: `'${NAME}|[α-κμ-ω]` },
  { match: NAME },
  { name: "constant.numeric.mini-ml", match: re`\d+` },
  { name: "keyword.operator.mini-ml", match: "[-+*/=<>:&|→⇒↦×−≤≥≠∧∨]+" },
]);
