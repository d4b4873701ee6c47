// Aligns a lone `in` with its `let` or `local` at Enter. An indentation rule cannot: it would
// fire on the first two letters of `insert`.
import * as vscode from "vscode";

const LINES_SEARCHED = 500;
const COMMENT_STRING_OR_NAME = /\(\*.*?(?:\*\)|$)|"(?:\\.|[^"\\])*"|[\w']+/g;

export const inAlignment: vscode.OnTypeFormattingEditProvider = {
  provideOnTypeFormattingEdits(document, position, _typed, options): vscode.TextEdit[] {
    if (position.line === 0) return [];
    const line = document.lineAt(position.line - 1);
    const opener = line.text.trim() === "in" ? findOpener(document, line.lineNumber) : undefined;
    if (!opener) return [];
    // Under the keyword if it starts a block of `let val …`, else under the start of its line.
    const before = document.lineAt(opener).text.slice(0, opener.character);
    const endsLine = /^\w+\s*$/.test(document.lineAt(opener).text.slice(opener.character));
    const indentation = endsLine ? before.replace(/\S.*/, "") : before.replace(/\S/g, " ");
    const step = options.insertSpaces ? " ".repeat(options.tabSize) : "\t";
    return [indent(line, indentation), indent(document.lineAt(position), indentation + step)];
  },
};

function findOpener(document: vscode.TextDocument, below: number): vscode.Position | undefined {
  let unmatched = 1;
  for (let line = below - 1; line >= Math.max(0, below - LINES_SEARCHED); line--) {
    for (const token of [...document.lineAt(line).text.matchAll(COMMENT_STRING_OR_NAME)].reverse()) {
      if (token[0] === "in") unmatched++;
      if (token[0] === "let" || token[0] === "local") unmatched--;
      if (unmatched === 0) return new vscode.Position(line, token.index);
    }
  }
  return undefined;
}

function indent(line: vscode.TextLine, indentation: string): vscode.TextEdit {
  const old = new vscode.Range(line.lineNumber, 0, line.lineNumber, line.firstNonWhitespaceCharacterIndex);
  return vscode.TextEdit.replace(old, indentation);
}
