import * as vscode from "vscode";

const LANGUAGES = ["sml", "mini-ml"];

/** What the server checks. Other schemes, such as the old side of a diff, would repeat its diagnostics. */
export const DOCUMENTS = [
  ...["file", "untitled"].flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language }))),
  // A project file names others by relative paths, so it must be on disk.
  { scheme: "file", pattern: "**/{*.mlb,*.cm,damas.toml}" },
];

export function isChecked(document: vscode.TextDocument): boolean {
  return vscode.languages.match(DOCUMENTS, document) > 0;
}
