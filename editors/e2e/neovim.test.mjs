import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { PATIENCE_MS, SERVER } from "./support/environment.mjs";

test("Neovim: a hover, and an error that comes and goes", (context) => {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "damas-neovim-"));
  context.after(() => fs.rmSync(home, { recursive: true }));
  // Installed as its first lines say.
  fs.cpSync(path.join(import.meta.dirname, "../neovim"), path.join(home, ".config/nvim/plugin"), { recursive: true });
  fs.symlinkSync(SERVER, path.join(home, "damas"));
  fs.writeFileSync(path.join(home, "a.fun"), "fun twice f x = f (f x)\n");

  const steps = path.join(import.meta.dirname, "neovim.lua");
  const { status, stdout, stderr } = spawnSync("nvim", ["--headless", "-n", "a.fun", "-S", steps], {
    cwd: home,
    env: { HOME: home, PATH: `${home}:${process.env.PATH}`, PATIENCE_MS },
    encoding: "utf8",
    timeout: 5 * PATIENCE_MS,
  });
  assert.equal(status, 0, stderr);
  const { hover, diagnostic } = JSON.parse(stdout);
  assert.match(hover, /val twice : ∀ 'a\. \('a -> 'a\) -> 'a -> 'a/);
  // The column is in bytes, after a character of two.
  assert.deepEqual(diagnostic, { code: "type-mismatch", line: 1, column: 27 });
});
