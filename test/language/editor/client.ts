import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { TextDocument } from 'langium';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node.js';
import { serve } from '../../../src/language/editor/server.js';

/** Starts a language server in this process, and speaks the protocol to it as an editor does. */
export async function startEditor({ folder = undefined as string | undefined, trusted = true } = {}) {
  const [toServer, toClient] = [new PassThrough(), new PassThrough()];
  serve(createConnection(new StreamMessageReader(toServer), new StreamMessageWriter(toClient)));
  const connection = createMessageConnection(
    new StreamMessageReader(toClient),
    new StreamMessageWriter(toServer),
  );
  const diagnostics = new Map();
  connection.onNotification('textDocument/publishDiagnostics', (params) =>
    diagnostics.set(params.uri, params.diagnostics),
  );
  connection.listen();
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: null,
    capabilities: {},
    workspaceFolders: folder && [{ name: 'work', uri: pathToFileURL(folder).href }],
    initializationOptions: { trusted },
  });
  await connection.sendNotification('initialized', {});

  let opened = 0;
  /** `|` in the text marks the cursor. */
  async function open(marked: string) {
    const uri = folder ? pathToFileURL(`${folder}/${++opened}.pirp`).href : `untitled:Untitled-${++opened}`;
    const text = marked.replace('|', '');
    const position = TextDocument.create(uri, 'pirp', 1, text).positionAt(marked.indexOf('|'));
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'pirp', version: 1, text },
    });
    return {
      uri,
      text,
      diagnostics: () => diagnostics.get(uri),
      ask: (method: string, params = {}) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...params }),
    };
  }
  return { connection, capabilities, open };
}
