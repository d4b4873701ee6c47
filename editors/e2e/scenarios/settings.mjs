import assert from "node:assert/strict";
import { scenario, until } from "../support/scenario.mjs";

const files = { "a.sml": "val sizes = map (fn s => size s) []\n" };

scenario(
  "settings take effect without a restart",
  { files, settings: { "damas.inlayHints.valueBindings": false } },
  async (window) => {
    const configure = (settings) => () => window.write(".vscode/settings.json", JSON.stringify(settings));
    await until(window.hints, [": string"]);
    const swapped = { "damas.inlayHints.valueBindings": true, "damas.inlayHints.lambdaParameters": false };
    await until(window.hints, [": int list"], configure(swapped));
    assert.equal(window.host.log().match(/Starting damas/g).length, 1);
  },
);
