// Every file in scenarios/ is run: see support/scenario.mjs for the set-up, and support/window.mjs for the steps.
import fs from "node:fs";

for (const file of fs.readdirSync(new URL("scenarios", import.meta.url)).sort()) {
  await import(`./scenarios/${file}`);
}
