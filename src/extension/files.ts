// Files go through the editor's file system, so remote and virtual workspaces work too.
import { homedir } from 'node:os';
import { posix } from 'node:path';
import { commands, env, Uri, window, workspace } from 'vscode';
import { decodeText, refuseOversize } from '../formats/text.js';
import { InputError } from '../solver/model/errors.js';
import { plainText } from './plain-text.js';

/** The kinds of file in a dialog, such as `{ JSON: ['json'] }`. */
type Filters = Record<string, string[]>;

export const nameOf = (uri: Uri): string => posix.basename(uri.path);

export async function pickFile(title: string, filters: Filters): Promise<Uri | undefined> {
  return (await window.showOpenDialog({ title, filters }))?.[0];
}

export async function readText(uri: Uri): Promise<string> {
  const { size } = await explained(workspace.fs.stat(uri), `Cannot read ${nameOf(uri)}`);
  refuseOversize(size, nameOf(uri));
  return decodeText(await explained(workspace.fs.readFile(uri), `Cannot read ${nameOf(uri)}`), nameOf(uri));
}

/** Asks where to save. It suggests the source's name with `ending`, such as `-map.svg`, in the source's folder. */
export async function pickTarget(title: string, source: Uri, ending: string): Promise<Uri | undefined> {
  const home = workspace.workspaceFolders?.[0].uri ?? Uri.file(homedir());
  const folder = source.scheme === 'untitled' ? home : Uri.joinPath(source, '..');
  const extension = ending.slice(ending.lastIndexOf('.') + 1);
  return window.showSaveDialog({
    title,
    defaultUri: Uri.joinPath(folder, posix.parse(source.path).name + ending),
    filters: { [extension.toUpperCase()]: [extension] },
  });
}

/** Writes the file, and offers to open it. */
export async function saveText(target: Uri, text: string): Promise<void> {
  await explained(workspace.fs.writeFile(target, Buffer.from(text)), `Cannot write ${nameOf(target)}`);
  const isPicture = /\.(html|svg)$/.test(target.path) && target.scheme === 'file' && !env.remoteName;
  void window.showInformationMessage(plainText(`Saved ${nameOf(target)}.`), 'Open').then(async (answer) => {
    if (answer) await (isPicture ? env.openExternal(target) : commands.executeCommand('vscode.open', target));
  });
}

async function explained<T>(access: Thenable<T>, complaint: string): Promise<T> {
  try {
    return await access;
  } catch (error) {
    throw new InputError(`${complaint}: ${(error as Error).message}`);
  }
}
