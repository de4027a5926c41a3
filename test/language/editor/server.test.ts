import { symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import {
  DATA_CHANGED_NOTIFICATION,
  PARSED_REQUEST,
  TRUST_NOTIFICATION,
} from '../../../src/language/protocol.js';
import { folderWith, FRAME, PRODUCT, QUAY } from '../support.js';
import { startEditor } from './client.js';

const SHOPS = 'name,x,y,demand\nMill,1,2,3\n';
const PATIENT = { timeout: 20_000 };

test('the extension gets the unsaved text, and a closed document keeps no diagnostics', async () => {
  const { open, connection } = await startEditor();
  const { uri, diagnostics } = await open(FRAME);
  await expect.poll(diagnostics, PATIENT).toMatchObject([{ code: 'missing-statement' }]);
  void connection.sendNotification('textDocument/didChange', {
    textDocument: { uri, version: 2 },
    contentChanges: [{ text: FRAME + QUAY }],
  });
  expect(await connection.sendRequest(PARSED_REQUEST, { uri })).toMatchObject({
    version: 2,
    instance: { retailers: [{ name: 'Quay' }] },
    places: { retailers: [{ name: 'Quay', lines: { demand: { start: { line: 3, character: 26 } } } }] },
  });

  const unsaved = await open(`${FRAME}retailers from "shops.csv"`);
  await expect
    .poll(unsaved.diagnostics, PATIENT)
    .toMatchObject([{ message: expect.stringContaining('until this file is saved') }]);
  await connection.sendNotification('textDocument/didClose', { textDocument: { uri: unsaved.uri } });
  await expect.poll(unsaved.diagnostics, PATIENT).toEqual([]);
  expect(await connection.sendRequest(PARSED_REQUEST, { uri: unsaved.uri })).toBeNull();
});

test('a data file is checked again when it appears or changes', async () => {
  const folder = folderWith({});
  const file = join(folder, 'shops.csv');
  const { open, connection } = await startEditor({ folder });
  const changed: string[] = [];
  connection.onNotification(DATA_CHANGED_NOTIFICATION, ({ uri }) => changed.push(uri));
  const document = await open(`${FRAME}${PRODUCT}retailers from "shops.csv" scenario S { Mi|ll demand 1 }`);
  await expect.poll(document.diagnostics, PATIENT).toMatchObject([{ code: 'unreadable-file' }]);
  expect(changed).toEqual([]);

  writeFileSync(file, SHOPS.replace('3', 'x'));
  const location = { uri: pathToFileURL(file).href, range: { start: { line: 1 } } };
  await expect
    .poll(document.diagnostics, PATIENT)
    .toMatchObject([{ code: 'csv-number', relatedInformation: [{ location }] }]);
  writeFileSync(file, SHOPS);
  await expect.poll(document.diagnostics, PATIENT).toEqual([]);
  expect(changed).toContain(document.uri);
  expect(await document.ask('definition')).toMatchObject([
    { targetUri: location.uri, targetRange: location.range },
  ]);
  await expect(document.ask('rename', { newName: 'Farm' })).rejects.toThrow('not declared in this file');
});

test('an untrusted workspace reads and lists nothing outside itself, until it is trusted', async () => {
  const [folder, outside] = [folderWith({ 'shops.csv': SHOPS }), folderWith({ 'other.csv': SHOPS })];
  symlinkSync(outside, join(folder, 'linked'));
  symlinkSync(join(outside, 'other.csv'), join(folder, 'link.csv'));
  const { open, connection } = await startEditor({ folder, trusted: false });
  const reading = (path) => open(`${FRAME}retailers from "${path}"`);
  await expect.poll((await reading('shops.csv')).diagnostics, PATIENT).toEqual([]);

  const paths = [
    `../${basename(outside)}/other.csv`,
    join(outside, 'other.csv'),
    'link.csv',
    'linked/other.csv',
  ];
  const documents = await Promise.all([...paths, 'linked/absent.csv'].map(reading));
  for (const { diagnostics } of documents) {
    await expect
      .poll(diagnostics, PATIENT)
      .toMatchObject([{ message: expect.stringContaining('outside the workspace') }]);
  }
  expect((await (await reading('linked/|')).ask('completion')).items).toEqual([]);

  await connection.sendNotification(TRUST_NOTIFICATION, { trusted: true });
  for (const { diagnostics } of documents.slice(0, -1)) await expect.poll(diagnostics, PATIENT).toEqual([]);
});
