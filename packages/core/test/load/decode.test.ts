import { decode, decodeFile } from '@samm/core/parse/decode.ts'
import { expect, test } from 'vitest'

const latin1 = (text: string) => Buffer.from(text, 'latin1')
const xml = (encoding: string, body: string) =>
  `<?xml version="1.0" encoding="${encoding}"?><a>${body}</a>`
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer)

test.each([
  ['ISO-8859-2', '\xA3\xF3d\xBC', 'Łódź'],
  ['windows-1251', '\xC4\xE0', 'Да'],
  ['ISO-8859-1', 'Gr\xF6\xDFe', 'Größe'],
  ['windows-1252', '\x80', '€'],
  ['Shift_JIS', '\x93\xFA\x96\x7B', '日本'],
  // As .NET writes it: the declaration says UTF-16, and the bytes are UTF-8.
  ['utf-16', '\xC3\xA4', 'ä'],
])('XML that declares %s is read without a warning', (encoding, bytes, text) => {
  expect(decodeFile(latin1(xml(encoding, bytes)), 'a.xml')).toEqual({
    text: xml(encoding, text),
    diagnostics: [],
  })
})

test.each([
  ['UTF-32LE', utf32('\uFEFFa😀'), 'a😀'],
  ['UTF-32BE', utf32('\uFEFFa😀').swap32(), 'a😀'],
  ['a mark over a declaration', Buffer.from(`\uFEFF${xml('latin1', 'ä')}`), xml('latin1', 'ä')],
  ['a style sheet', latin1('@charset "iso-8859-15";\xA4'), '@charset "iso-8859-15";€'],
])('%s is read without a warning', (_, bytes, text) => {
  expect(decodeFile(bytes, 'a')).toEqual({ text, diagnostics: [] })
})

test.each([
  [latin1('a\n\x84Ma\xDF\x93 \xE4'), 'a\n„Maß“ ä', 'legacy-encoding', 2, 1],
  [Buffer.concat([Buffer.from('Größe 😀 '), latin1('é')]), 'Größe 😀 é', 'legacy-encoding', 1, 10],
  [latin1(xml('UTF-8', '\n\xE4')), xml('UTF-8', '\nä'), 'legacy-encoding', 2, 1],
  [Buffer.from('\uFEFFab\uD83Dc', 'utf16le'), 'ab\uFFFDc', 'damaged-text', 1, 3],
  [Buffer.from(xml('x-mine', 'ä')), xml('x-mine', 'ä'), 'unknown-encoding', 1, 1],
])('a guess is named at its place (%#)', (bytes, text, rule, line, column) => {
  expect(decodeFile(bytes, 'a')).toMatchObject({
    text,
    diagnostics: [{ rule, severity: 'warning', path: 'a', line, column }],
  })
})

test.each([
  ['Größe on a Mac', 'Gr\x9A\xA7e', true],
  ['część in Windows-1250', 'cz\xEA\x9C\xE6', true],
  ['masło in Windows-1250', 'mas\xB3o', true],
  ['Вес in Windows-1251', '\xC2\xE5\xF1', true],
  ['German', 'Gr\xF6\xDFe in m\xB3/h, \xA7 5, 20 \xB0C', false],
  ['French and Portuguese', 'l\x92\xE9t\xE9 cr\xE9\xE9e, informa\xE7\xE3o', false],
])('the guess at %s is doubtful only if it is no Windows-1252', (_, bytes, isDoubtful) => {
  expect(decode(latin1(bytes)).guess).toMatchObject({ isDoubtful })
})
