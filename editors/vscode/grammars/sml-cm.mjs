// The description files of SML/NJ's Compilation Manager.
import { grammar, re, words } from "./common.mjs";

const NAMESPACES = words("structure signature functor funsig");
// A word with more of a path after it, such as `group.sml`, is no keyword.
const ALONE = re`(?![\w./$-])`;

export default grammar("sml-cm", [
  { include: "#string" },
  {
    begin: re`^\s*#\s*(?:if|elif|else|endif|error)\b`,
    beginCaptures: { 0: { name: "keyword.control.directive.sml-cm" } },
    end: "$",
    patterns: [
      { include: "#comment" },
      { name: "keyword.operator.sml-cm", match: words("defined andalso orelse not div mod") },
      { name: "storage.type.sml-cm", match: NAMESPACES },
      { name: "variable.other.sml-cm", match: re`[A-Za-z][\w']*` },
      { name: "constant.numeric.sml-cm", match: re`\d+` },
    ],
  },
  {
    match: re`(${NAMESPACES})\s+([A-Za-z][\w']*)`,
    captures: { 1: { name: "storage.type.sml-cm" }, 2: { name: "entity.name.namespace.sml-cm" } },
  },
  { name: "keyword.other.sml-cm", match: words("Group GROUP group Library LIBRARY library is IS source") + ALONE },
  {
    match: re`(:)\s*([\w-]+)`,
    captures: { 1: { name: "keyword.operator.sml-cm" }, 2: { name: "entity.name.type.sml-cm" } },
  },
  { name: "string.unquoted.path.sml-cm", match: re`[\w$./][^\s():"]*` },
]);
