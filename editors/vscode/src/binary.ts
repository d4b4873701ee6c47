// Finds the server's binary: by the setting, else inside the extension, else on PATH.
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";

export const PATH_SETTING = "damas.server.path";
const SUFFIX = process.platform === "win32" ? ".exe" : "";
const VERSION_TIMEOUT_MS = 60_000;

export interface Binary {
  path: string;
  /** What `--version` prints. */
  version: string;
}

/** Throws an error that tells the user what to do. */
export async function findBinary(extensionPath: string): Promise<Binary> {
  const configured = configuredPath();
  if (configured) {
    // No fallback: the user would not notice that another binary runs.
    try {
      return await probe(resolve(configured));
    } catch (error) {
      throw new Error(
        `${messageOf(error)} Correct the setting ${PATH_SETTING}, or clear it to use the built-in server.`,
      );
    }
  }
  const candidates = [path.join(extensionPath, "dist", `damas${SUFFIX}`), onPath("damas")];
  const failures: string[] = [];
  for (const candidate of candidates) {
    if (candidate === undefined || !isFile(candidate)) continue;
    try {
      return await probe(candidate);
    } catch (error) {
      failures.push(messageOf(error));
    }
  }
  const cause = failures.join(" ") || "There is no server in the extension or on PATH.";
  throw new Error(
    `${cause} Run "cargo xtask install" in a checkout of Damas, or set ${PATH_SETTING} to a damas binary.`,
  );
}

/** In an untrusted workspace VS Code leaves out the workspace's value: see `restrictedConfigurations`. */
export function configuredPath(): string {
  const value = vscode.workspace.getConfiguration().get<unknown>(PATH_SETTING);
  return typeof value === "string" ? value.trim() : "";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function resolve(configured: string): string {
  const expanded = configured.replace(/^~(?=[/\\])/, () => os.homedir());
  if (path.isAbsolute(expanded)) return expanded;
  if (path.basename(expanded) === expanded) {
    const found = onPath(expanded);
    if (found === undefined) throw new Error(`"${expanded}" is not on PATH.`);
    return found;
  }
  // Even in the user's own settings, a relative path would let the workspace supply the binary.
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (!folder || !vscode.workspace.isTrusted) {
    throw new Error(`"${expanded}" is a relative path, which needs a trusted workspace folder.`);
  }
  return path.resolve(folder.uri.fsPath, expanded.replace(/^\$\{workspaceFolder\}/, "."));
}

/** Skips relative entries, and unlike Windows never looks in the current folder. */
function onPath(name: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, name.endsWith(SUFFIX) ? name : name + SUFFIX))
    .find(isFile);
}

function isFile(file: string): boolean {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

async function probe(file: string): Promise<Binary> {
  if (!isFile(file)) throw new Error(`There is no file ${file}.`);
  let version: string;
  try {
    const { stdout } = await promisify(execFile)(file, ["--version"], { timeout: VERSION_TIMEOUT_MS });
    version = stdout.trim();
  } catch (error) {
    throw new Error(`${file} does not run (${messageOf(error).trim()}).`);
  }
  if (!version.startsWith("damas ")) throw new Error(`${file} is not Damas.`);
  return { path: file, version };
}
