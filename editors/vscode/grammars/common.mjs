// What the TextMate grammars share. Patterns are Oniguruma expressions.

export const re = String.raw;

/**
 * Matches any of the space-separated words, but not inside a name such as `end'`.
 * @param {string} list
 * @returns {string}
 */
export function words(list) {
  return re`(?<![\w'])(?:${list.trim().split(/\s+/).join("|")})(?![\w'])`;
}

/**
 * A grammar that also has the rules `#comment` and `#string`, both as in Standard ML.
 * @param {string} language
 * @param {object[]} patterns
 * @param {Record<string, object>} [repository]
 * @returns {object}
 */
export function grammar(language, patterns, repository = {}) {
  const comment = {
    name: `comment.block.${language}`,
    begin: re`\(\*`,
    end: re`\*\)`,
    patterns: [{ include: "#comment" }],
  };
  const escape = `constant.character.escape.${language}`;
  const string = {
    name: `string.quoted.double.${language}`,
    begin: '#?"',
    // Only a gap carries a string over a line's end, so a missing quote spoils one line.
    end: '"|$',
    patterns: [
      { name: escape, match: re`\\(?:[abtnvfr"\\]|\^[@-_]|\d{3}|u\h{4}|U\h{8})` },
      { name: escape, begin: re`\\(?=\s|$)`, end: re`\\|(?=\S)` },
      { name: `invalid.illegal.escape.${language}`, match: re`\\.` },
    ],
  };
  return {
    scopeName: `source.${language}`,
    patterns: [{ include: "#comment" }, ...patterns],
    repository: { comment, string, ...repository },
  };
}
