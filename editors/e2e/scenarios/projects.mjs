import { scenario, until } from "../support/scenario.mjs";

const files = {
  "main.sml": "val n = Answer.value + 1\n",
  "answer.sml": "structure Answer = struct val value = 41 end\n",
  "app.mlb": "$(SML_LIB)/basis/basis.mlb\nanswer.sml\nmain.sml\n",
};

scenario("a project is named, followed on disk, and checked itself", { files }, async (window) => {
  await until(window.statusText, "Damas: app.mlb");
  await window.expectHover(1, 17, /value : int/);
  await until(window.squiggles, 0);

  // Repeated, as the editor may not be watching yet.
  await until(window.squiggles, 1, () => window.write("answer.sml", "structure Answer = struct val value = true end\n"));

  await window.open("app.mlb");
  await window.goTo(4, 1);
  await window.type("absent.sml");
  await window.command("Problems: Focus on Problems View");
  await until(window.problems, /app\.mlb[^]*absent\.sml/);
});
