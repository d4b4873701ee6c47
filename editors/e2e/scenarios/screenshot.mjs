// Takes the README's picture. To renew it, copy target/e2e/vscode.png to docs/images/.
import { scenario, until } from "../support/scenario.mjs";

const PROGRAM = `datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

(* Combines the values of a tree from left to right. *)
fun fold f acc t =
  case t of
    Leaf => acc
  | Node (l, x, r) => fold f (f (x, fold f acc l)) r

val names = Node (Leaf, "Damas", Node (Leaf, "Milner", Leaf))




val letters = fold (fn (name, n) => n + size name) 0 names
val report = "letters: " ^ letters
`;

const setUp = {
  files: { "tree.sml": PROGRAM },
  settings: {
    "breadcrumbs.enabled": false,
    "editor.fontSize": 15,
    "editor.guides.indentation": false,
    "editor.scrollBeyondLastLine": false,
    "editor.lightbulb.enabled": "off",
    "editor.occurrencesHighlight": "off",
    "workbench.activityBar.location": "hidden",
    "workbench.colorTheme": "Default Dark Modern",
  },
  page: { viewport: { width: 960, height: 590 }, deviceScaleFactor: 1.5 },
};

scenario("the README's screenshot", setUp, async (window) => {
  await until(window.squiggles, 1);
  await until(async () => (await window.hints()).includes(": string tree"), true);
  await window.command("View: Toggle Primary Side Bar Visibility");
  await window.command("Problems: Focus on Problems View");
  await until(window.problems, /type-mismatch/);
  const panel = await window.page.locator(".part.panel").boundingBox();
  await window.page.mouse.move(panel.x + 300, panel.y - 2);
  await window.page.mouse.down();
  await window.page.mouse.move(panel.x + 300, panel.y + panel.height - 130);
  await window.page.mouse.up();
  await window.page.mouse.move(0, 0);
  await window.expectHover(14, 16, /val fold : ∀[^]*string tree[^]*Combines the values/);
  await until(window.status, "ready");
  await window.screenshot("vscode");
});
