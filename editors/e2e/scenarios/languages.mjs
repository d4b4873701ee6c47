import { scenario, until } from "../support/scenario.mjs";

const files = {
  "b.fun": "functor F () = struct end",
  "c.mlb": "local a.sml in end",
  "d.cm": "Group is a.sml",
  "e.mml": "let id = λx. x",
};

const colours = (window) => () =>
  window.editor
    .locator('.view-line [class^="mtk"]:not([class*="dyn-rule-"])')
    .evaluateAll((tokens) => new Set(tokens.map((token) => token.classList[0])).size > 1);

scenario("each language is coloured and toggles comments", { files }, async (window) => {
  const languages = { "b.fun": "Standard ML", "c.mlb": "ML Basis", "d.cm": "SML/NJ CM", "e.mml": "Mini-ML" };
  for (const [file, language] of Object.entries(languages)) {
    await window.open(file);
    await until(window.language, language);
    await until(colours(window), true);
    await until(window.text, `(* ${files[file]} *)`, () => window.command("Add Line Comment"));
  }
});

/** The text before, the keys, and the text after. */
const TYPING = [
  ["structure S = struct", "\nval", "structure S = struct\n  val"],
  ["fun f x =", "\nx\nval", "fun f x =\n  x\nval"],
  ["val a =\n  let\n    val b = 1", "\nin\n", "val a =\n  let\n    val b = 1\n  in\n    "],
  ["local\nin\n  val a = f", "\ninsert\nend", "local\nin\n  val a = f\n  insert\nend"],
];

// The first file of a window may be opened before the extension's default width is known.
const narrow = { "editor.tabSize": 2, "editor.detectIndentation": false };
const starts = Object.fromEntries(TYPING.map(([before], index) => [`${index}.sml`, before]));

scenario("typing indents", { files: starts, settings: narrow }, async (window) => {
  await until(window.status, "ready");
  for (const [index, [before, keys, after]] of TYPING.entries()) {
    await window.open(`${index}.sml`);
    await until(colours(window), true);
    // VS Code skips the rules for a key that comes before the line is tokenized: so type ever more slowly.
    let delay = 40;
    await until(window.text, after, async () => {
      await until(window.text, before, () => window.command("File: Revert File"));
      await window.press("Control+End");
      await window.page.keyboard.type(keys, { delay: (delay *= 2) });
    });
  }
});
