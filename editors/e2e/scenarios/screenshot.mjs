// Takes the README's picture. To renew it, copy target/e2e/vscode.png to docs/images/.
import { scenario, until } from "../support/scenario.mjs";

const PROGRAM = `datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

(* Combines the values of a tree from left to right. *)
fun fold f acc Leaf = acc
  | fold f acc (Node (l, x, r)) = fold f (f (x, fold f acc l)) r




val names = Node (Leaf, "Damas", Node (Leaf, "Milner", Leaf))
val letters = fold (fn (name, n) => n + size name) 0 names
val report = "letters: " ^ letters
`;

const setUp = {
  files: { "tree.sml": PROGRAM },
  settings: {
    "breadcrumbs.enabled": false,
    "editor.fontSize": 15,
    "editor.lightbulb.enabled": "off",
    "editor.occurrencesHighlight": "off",
    "workbench.activityBar.location": "hidden",
    "workbench.colorTheme": "Default Dark Modern",
  },
  page: { viewport: { width: 960, height: 580 }, deviceScaleFactor: 1.5 },
};

scenario("the README's screenshot", setUp, async (window) => {
  await until(window.squiggles, 1);
  await until(async () => (await window.hints()).includes(": string tree"), true);
  await window.command("View: Toggle Primary Side Bar Visibility");
  await window.command("Problems: Focus on Problems View");
  await until(window.problems, /type-mismatch/);
  await window.expectHover(11, 16, /val fold : ∀[^]*string tree[^]*Combines the values/);
  await until(window.status, "ready");
  await window.screenshot("vscode");
});
