import { readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import { loadAspect, loadGraph, validate } from '@samm/core/load/load.ts'
import { Parser, Writer } from 'n3'
import { expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'

const clean = `${readFileSync('fixtures/models/com.example.fleet/1.0.0/Movement.ttl', 'utf8')}
:note a samm:Property ; samm:characteristic samm-c:Text ; samm:description """Two\nlines – 5 €"""@en-GB .`
const utf16 = Buffer.from(`\uFEFF${clean}`, 'utf16le')

const linesOf = (quads) =>
  quads
    .map(({ subject, predicate, object }) =>
      [subject, predicate, object]
        .map((term) =>
          term.termType === 'BlankNode'
            ? '_'
            : `${term.value}${term.language ?? ''}${term.datatype?.value ?? ''}`,
        )
        .join(' '),
    )
    .sort()
const graphOf = async (text: string | Uint8Array) => linesOf((await loadGraph({ text })).unwrap())

test.each([
  ['a byte order mark', Buffer.from(`\uFEFF${clean}`)],
  ['UTF-16LE', utf16],
  ['UTF-16BE', Buffer.from(utf16).swap16()],
  ['UTF-16 without a mark', utf16.subarray(2)],
  ['Windows-1252', Buffer.from(clean.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['PREFIX lines', clean.replace(/@prefix (.*) \./g, 'PREFIX $1')],
  ['other prefix names', clean.replace(/\bsamm-c:/g, 'c:').replace(/(?<=^|\s):/gm, 'own:')],
  ['upper-case language tags', clean.replaceAll('"@de', '"@DE').replace('@en-GB', '@EN-gb')],
  [
    'no prefixes, and lists spelt out',
    new Writer({ format: 'N-Triples' }).quadsToString(new Parser().parse(clean)),
  ],
  ['an older SAMM', clean.replaceAll(':2.2.0#', ':2.0.0#')],
  [
    'BAMM',
    clean
      .replaceAll('urn:samm:org.eclipse.esmf.samm', 'urn:bamm:io.openmanufacturing')
      .replaceAll(':2.2.0#', ':1.0.0#')
      .replace('urn:samm:', 'urn:bamm:'),
  ],
])('%s gives the same graph', async (_, text) => {
  expect(await graphOf(text)).toEqual(await graphOf(clean))
  expect((await validate({ text })).valid).toBe(true)
})

test("our grammar reads what n3's parser reads", async () => {
  const text =
    turtle(`@base <https://example.com/a/> . <b> <../c> -1, 2.5, 1e3, true, 'x\\u00e4\\n', '''y''' ;; <d> _:n, [], ( 1 ( 2 ) () [ <e> "f"^^<g> ] ) .
    _:n <h> :a\\-b . [ <i> 1 ] . [ <j> 2 ] <k> 3 ; . # the end`)
  expect(await graphOf(text)).toEqual(linesOf(new Parser().parse(text)))
})

test('Windows-1252 gets a warning at its first such character', async () => {
  const { diagnostics } = await loadAspect({
    text: Buffer.from(turtle(':A a samm:Aspect . # Größe'), 'latin1'),
  })
  expect(diagnostics).toMatchObject([
    { code: 'ERR_ENCODING', severity: 'warning', line: 2, column: 24 },
  ])
})

test.each([
  ['# A header\n{ "a": 1 }', 'This file is JSON, not Turtle.'],
  ['<?xml version="1.0"?>\n<a/>', 'This file is XML, not Turtle.'],
  [
    '<urn:x:a> <urn:x:b> "c" .',
    "This file is Turtle, but no SAMM model: it uses none of SAMM's namespaces.",
  ],
  ['', 'This file is empty, so it is no SAMM model.'],
  [
    turtle(':A a samm:Aspect .', { version: '9.0.0' }),
    'There is no SAMM version "9.0.0" that we know.',
  ],
])('a file that is no model is named as such: %j', async (text, message) => {
  expect((await loadAspect({ text })).diagnostics).toMatchObject([{ message, line: 1 }])
})

test.each([
  [':A a samm:Aspect ;\n  samm:description "open .', 3, 20],
  [':A a samm:Aspect ;\n  samm:properties ( :a, :b ) .', 3, 23],
  [':A a samm:Aspect ;\n  samm:description """a\nb"""@en ; ? .', 4, 11],
  [':A a\u00A0samm:Aspect .', 2, 5],
  [':A a samm:Aspect', 2, 6],
])('a syntax error has its place: %j', async (body, line, column) => {
  expect((await loadAspect({ text: turtle(body) })).diagnostics).toMatchObject([
    { code: 'ERR_SYNTAX', line, column },
  ])
})

test('a stream may split a character, or fail', async () => {
  const bytes = Buffer.from(clean)
  const cut = bytes.indexOf('ä') + 1
  const aspect = (
    await loadAspect({ stream: Readable.from([bytes.subarray(0, cut), bytes.subarray(cut)]) })
  ).unwrap()
  expect(aspect.description.de).toContain('fährt')
  const broken = new Readable({
    read() {
      this.destroy(new Error('the line dropped'))
    },
  })
  expect((await loadAspect({ stream: broken })).diagnostics).toMatchObject([
    { code: 'ERR_SOURCE', message: 'Cannot read model.ttl: the line dropped.' },
  ])
})

test("BAMM 1.0.0's refinements, names and units are migrated", async () => {
  const text = turtle(
    `
    :A a samm:Aspect ; samm:name "A" ; samm:properties ( :series ) .
    :series a samm:Property ; samm:characteristic [ a samm-c:TimeSeries ; samm:dataType :Reading ] .
    :Reading samm:refines samm-e:TimeSeriesEntity ; samm:properties ( :crates ) .
    :crates samm:refines samm-e:value ; samm:characteristic [ a samm-c:Measurement ; samm:dataType xsd:int ; samm-c:unit :crate ] .
    :crate a unit:Unit ; unit:symbol "cr" .`,
    { version: '1.0.0' },
  )
  const loaded = await loadAspect({ text })
  expect(loaded.diagnostics).toEqual([])
  expect(loaded.unwrap().properties[0].property.characteristic.dataType).toMatchObject({
    kind: 'Entity',
    extends: { name: 'TimeSeriesEntity' },
    properties: [
      {
        property: {
          name: 'crates',
          extends: { name: 'value' },
          characteristic: { unit: { symbol: 'cr' } },
        },
      },
    ],
  })
})
