// Standard ML, and the notation of hovers, which adds `∀ 'a.` to types.
import { grammar, re, words } from "./common.mjs";

const CONTROL = "case do else fn handle if raise then while";
const DECLARING = `abstype datatype eqtype exception fun functor include infix infixr local nonfix open
  sharing signature structure type val withtype`;
const BLOCK = "end in let sig struct where with";
const OTHER = "and andalso as of op orelse rec";
const RESERVED = words(`${CONTROL} ${DECLARING} ${BLOCK} ${OTHER}`);

const SYMBOL = "[-!%&$#+/:<=>?@\\\\~`^|*]";
const NAME = re`[A-Za-z][\w']*`;
const FRESH_NAME = re`(?!${RESERVED})${NAME}(?![\w'])`;
/** @type {(pattern: string) => string} */
const symbol = (pattern) => `(?<!${SYMBOL})(?:${pattern})(?!${SYMBOL})`;

// A reserved word ends a type even inside brackets, so an unclosed one does not spoil what follows.
const AFTER_TYPE = re`(?=${RESERVED}|[,;)\]}"]|(?<!${SYMBOL})(?!${symbol(re`->|\*`)})${SYMBOL})`;
const AFTER_DECLARATION = re`(?=${words(`${CONTROL} ${DECLARING} ${BLOCK}`)}|[;)])`;

const keyword = { name: "keyword.other.sml" };
const operator = { name: "keyword.operator.sml" };
const storage = { name: "storage.type.sml" };
const functionName = { name: "entity.name.function.sml" };
const comment = { include: "#comment" };
const type = { include: "#type" };
const typeVariable = { name: "variable.parameter.type.sml", match: re`(?<![\w'])'[\w']*` };
const qualifier = { match: re`(${NAME})\.(?!\.)`, captures: { 1: { name: "entity.name.namespace.sml" } } };
const constructor = { name: "variable.other.enummember.sml", match: re`[A-Z][\w']*` };
const and = { ...keyword, match: words("and") };
const equals = { ...operator, match: symbol("=") };

const typePatterns = [
  comment,
  { ...keyword, match: "∀" },
  typeVariable,
  qualifier,
  { name: "entity.name.type.sml", match: NAME },
  { ...operator, match: re`->|\*` },
  { begin: re`\(`, end: re`\)|(?=${RESERVED}|=)`, patterns: [type] },
  {
    begin: re`\{`,
    end: re`\}|(?=${RESERVED}|=)`,
    patterns: [{ name: "variable.other.property.sml", match: re`[\w']+(?=\s*:)` }, type],
  },
];

/** @type {(begin: string, scope: object) => object} */
const typeAfter = (begin, scope) => ({ begin, beginCaptures: { 0: scope }, end: AFTER_TYPE, patterns: [type] });
/** @type {(openers: string, patterns: object[]) => object} */
const declaration = (openers, patterns) => ({
  begin: words(openers),
  beginCaptures: { 0: storage },
  end: AFTER_DECLARATION,
  patterns: [comment, and, equals, ...patterns],
});

const constructors = [
  typeAfter(words("of"), keyword),
  { ...keyword, match: words("op") },
  { ...operator, match: symbol(re`\|`) },
  qualifier,
  constructor,
  type,
];

// What follows a function's name in a clause: an argument, and later a `=` but no `=>`.
const ARGUMENTS = re`(?=\s*(?!${RESERVED})[\w(\[{"#~](?:(?!=>).)*?${symbol("=")})`;

export default grammar(
  "sml",
  [
    { include: "#string" },
    declaration("type eqtype withtype", [type]),
    declaration("datatype abstype exception", constructors),
    {
      // In `fun x + y` and `fun x :: xs @ ys` the first name is an argument.
      match: re`(${words("fun")})\s+(${FRESH_NAME})(?!\s*(?![#~=])${SYMBOL})`,
      captures: { 1: storage, 2: functionName },
    },
    { match: re`(${words("and")})\s+(${FRESH_NAME})${ARGUMENTS}`, captures: { 1: keyword, 2: functionName } },
    {
      match: re`(${symbol(re`\|`)})\s*(?=[a-z])(${FRESH_NAME})${ARGUMENTS}`,
      captures: { 1: operator, 2: functionName },
    },
    {
      match: re`(${words("structure signature functor open include")})\s+(${FRESH_NAME})(?!\.)`,
      captures: { 1: storage, 2: { name: "entity.name.namespace.sml" } },
    },
    { name: "keyword.control.sml", match: words(CONTROL) },
    { ...storage, match: words(DECLARING) },
    { ...keyword, match: words(`${BLOCK} ${OTHER}`) },
    { name: "constant.language.sml", match: words("true false nil") },
    { ...operator, match: words("div mod") },
    {
      name: "constant.numeric.sml",
      match: re`0wx\h+|0w\d+|~?0x\h+|~?\d+(?:\.\d+)?(?:[eE]~?\d+)?`,
    },
    typeAfter(symbol(":>?"), operator),
    { name: "variable.other.property.sml", match: re`#(?:${NAME}|[1-9]\d*)` },
    typeVariable,
    qualifier,
    constructor,
    // Consumed whole, so that no later rule starts inside a name.
    { match: NAME },
    { ...operator, match: `${SYMBOL}+` },
  ],
  { type: { patterns: typePatterns } },
);
