import * as vscode from "vscode";
import { inAlignment } from "./alignment";
import { configuredPath, PATH_SETTING } from "./binary";
import { Explainer } from "./explain";
import { Server } from "./server";
import { StatusItem } from "./status";

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("Damas");
  const status = new StatusItem();
  const server = new Server(context.extensionPath, log, status);
  const explainer = new Explainer(server);
  running = server;
  context.subscriptions.push(
    log,
    status,
    explainer,
    vscode.commands.registerCommand("damas.explain", explainer.explain.bind(explainer)),
    vscode.commands.registerCommand("damas.restartServer", () => server.restart()),
    vscode.commands.registerCommand("damas.showLog", () => {
      log.show(true);
    }),
    vscode.languages.registerOnTypeFormattingEditProvider("sml", inAlignment, "\n"),
    vscode.window.onDidChangeActiveTextEditor(() => server.showProject()),
    // The server follows its other settings by itself.
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration(PATH_SETTING)) await server.restart();
    }),
    // A relative path, refused until now, may be used.
    vscode.workspace.onDidGrantWorkspaceTrust(async () => {
      if (configuredPath() && !server.client) await server.restart();
    }),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
