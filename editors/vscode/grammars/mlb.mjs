// MLton's ML Basis files.
import { grammar, re, words } from "./common.mjs";

const VARIABLE = re`\$\(\w+\)`;

export default grammar("mlb", [
  { include: "#string" },
  {
    // A path has a dot, a slash or a variable, which tells `local.sml` from `local`.
    match: re`[\w-]*(?:[./]|${VARIABLE})(?:[\w./'-]|${VARIABLE})*`,
    name: "string.unquoted.path.mlb",
    captures: { 0: { patterns: [{ name: "variable.other.mlb", match: VARIABLE }] } },
  },
  { name: "storage.type.mlb", match: words("basis functor signature structure open") },
  { name: "keyword.other.mlb", match: words("and ann bas end in let local _prim") },
  { name: "entity.name.namespace.mlb", match: re`[A-Za-z][\w']*` },
  { name: "keyword.operator.mlb", match: "=" },
]);
