import assert from "node:assert/strict";
import { scenario, until } from "../support/scenario.mjs";

const files = {
  "a.sml": "fun twice f x = f (f x)\nval wrong = twice 1\n",
  "b.mml": "let id = λx. x\n",
};
const settings = { "workbench.colorTheme": "Default Dark Modern" };

scenario("a type is explained beside the code, and written into it", { files, settings }, async (window) => {
  const page = window.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  const step = () => page.locator("#step").innerText();
  await until(window.status, "ready");
  await window.goTo(1, 6);
  await window.command("Damas: Explain Type");
  await until(step, /assume\s+twice : 't1/);
  assert.equal(await window.page.locator(".editor-group-container").count(), 2);
  await page.getByRole("button", { name: "Next ›" }).click();
  await until(step, /assume\s+f : 't2/);
  await page.getByRole("button", { name: "Algorithm M" }).click();
  await until(step, /Result\s+twice : \('a -> 'a\) -> 'a -> 'a/, () => window.press("End"));
  const background = (element) => element.ownerDocument.defaultView.getComputedStyle(element).backgroundColor;
  assert.equal(
    await page.locator("body").evaluate(background),
    await window.page.locator(".monaco-editor-background").first().evaluate(background),
  );
  await window.screenshot("explain");

  await window.page.locator(".view-line", { hasText: "wrong" }).click({ position: { x: 40, y: 5 } });
  const action = window.page.locator(".action-widget .monaco-list-row", { hasText: "Explain this type error" });
  await until(() => action.count(), 1, () => window.press("Control+."));
  await action.hover({ force: true });
  await action.click({ force: true });
  await until(() => page.locator("#source").innerText(), "val wrong = twice 1");

  await window.page.locator(".view-line", { hasText: "wrong" }).click({ position: { x: 40, y: 5 } });
  await window.open("b.mml");
  await until(window.hints, [": 'a -> 'a", ": 'a"]);
  const hint = window.editor.locator('.view-line span[class*="dyn-rule-"]', { hasText: "->" });
  await hint.dblclick();
  await until(window.text, /^let id : 'a -> 'a = λx/);
});
