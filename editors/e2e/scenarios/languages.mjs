import { scenario, until } from "../support/scenario.mjs";

const files = {
  "a.sml": "",
  "b.fun": "functor F () = struct end",
  "c.mlb": "local a.sml in end",
  "d.cm": "Group is a.sml",
  "e.mml": "let id = λx. x",
};

scenario("each language indents, is coloured and toggles comments", { files }, async (window) => {
  await until(window.status, "ready");
  await window.editor.click();
  await window.type("structure S = struct\nfun f x =\nlet\nval insert = x\nin\n");
  await until(window.text, /\n {4}in\n/);
  await window.type("insert\nend");
  const indented = "structure S = struct\n  fun f x =\n    let\n      val insert = x\n    in\n      insert\n    end";
  await until(window.text, indented);

  const colours = (tokens) => new Set(tokens.map((token) => token.classList[0])).size;
  const languages = { "b.fun": "Standard ML", "c.mlb": "ML Basis", "d.cm": "SML/NJ CM", "e.mml": "Mini-ML" };
  for (const [file, language] of Object.entries(languages)) {
    await window.open(file);
    await until(window.language, language);
    const tokens = window.editor.locator('.view-line [class^="mtk"]:not([class*="dyn-rule-"])');
    await until(async () => (await tokens.evaluateAll(colours)) > 1, true);
    await window.press("Control+/");
    await until(window.text, `(* ${files[file]} *)`);
  }
});
