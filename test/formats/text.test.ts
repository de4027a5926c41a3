import iconv from 'iconv-lite';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { readTextFile, readTextStream } from '../../src/formats/text-file.js';
import { decodeText } from '../../src/formats/text.js';

const TEXT = 'name,cost\r\nCafé “Müller” – Œuvre,3 €\r\n';

test.each([
  ['utf8', false],
  ['utf8', true],
  ['utf16le', true],
  ['utf16le', false],
  ['utf16be', true],
  ['utf16be', false],
  ['win1252', false],
])('decodes %s (byte-order mark: %s)', (encoding, addBOM) => {
  expect(decodeText(iconv.encode(TEXT, encoding, { addBOM }))).toBe(TEXT);
});

test('knows every upper byte of Windows-1252', () => {
  for (let byte = 0x80; byte <= 0xff; byte++) {
    const expected = iconv.decode(Buffer.of(byte), 'win1252');
    if (expected !== '\uFFFD') expect(decodeText(Buffer.of(byte))).toBe(expected);
  }
});

test.each([
  ['a workbook', Buffer.from('PK\x03\x04rest'), 'a.csv is a workbook or an archive'],
  ['binary data', Buffer.from('some text with a \0 in it'), 'a.csv is not text'],
  ['UTF-16 cut short', Buffer.of(0xff, 0xfe, 0x41), 'a.csv is not text'],
  ['two encodings', Buffer.concat([Buffer.from('Müller\n'), Buffer.from('Café\n', 'latin1')]), 'on line 2'],
  ['another code page', iconv.encode('name\nМосква', 'win1251'), 'other than Windows-1252, on line 2'],
  ['too many bytes', new Uint8Array(64 * 2 ** 20 + 1), 'limit of 64 MB'],
])('refuses %s', (_, bytes, message) => {
  expect(() => decodeText(bytes, 'a.csv')).toThrow(message);
});

test('says why a file cannot be read', async () => {
  await expect(readTextFile('absent.csv')).rejects.toThrow('Cannot read absent.csv: there is no such file');
  await expect(readTextFile('test')).rejects.toThrow('it is a folder');
});

test('gives up on an endless stream', async () => {
  const chunk = Buffer.alloc(2 ** 20, 'a');
  const endless = new Readable({ read: () => endless.push(chunk) });
  await expect(readTextStream(endless, 'stdin')).rejects.toThrow('stdin is larger than the limit');
});
