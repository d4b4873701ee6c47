import assert from "node:assert/strict";
import { scenario, until } from "../support/scenario.mjs";

const PROGRAM = `val double = fn n => n * 2
fun twice f x = f (f x)
`;

scenario("hints, a hover, and an error that comes and goes", { files: { "a.sml": PROGRAM } }, async (window) => {
  await until(async () => (await window.hints()).includes(": int"), true);
  await until(window.status, "ready");
  assert.equal(await window.squiggles(), 0);

  await window.expectHover(2, 6, /val twice : ∀ 'a\. \('a -> 'a\) -> 'a -> 'a/);
  const colours = (tokens) => new Set(tokens.map((token) => token.className)).size;
  await until(async () => (await window.page.locator('.monaco-hover [class^="mtk"]').evaluateAll(colours)) > 2, true);

  await window.goTo(3, 1);
  await window.type("val four = double true");
  await until(window.squiggles, 1);
  await window.command("Problems: Focus on Problems View");
  await until(window.problems, /bool[^]*damas[^]*type-mismatch[^]*Ln 3, Col 19/);

  await window.goTo(3, 19);
  await window.press("Shift+End");
  await window.type("2");
  await until(window.text, `${PROGRAM}val four = double 2`);
  await until(window.squiggles, 0);
  await until(window.problems, "");
});

scenario(
  "a file outside any folder, and an untitled buffer",
  { files: { "lone file.sig": 'val n = 1 + "one"\n' }, folder: false },
  async (window) => {
    await until(window.squiggles, 1);

    await window.command("File: New Untitled Text File");
    await until(window.language, "Plain Text");
    await window.command("Change Language Mode");
    await window.choose("Standard ML");
    await until(window.language, "Standard ML");
    await window.editor.click();
    await window.type("val words = String.tokens Char.isSpace missing");
    await until(window.squiggles, 1);
    await window.expectHover(1, 21, /tokens : \(char -> bool\) -> string -> string list/);
  },
);
