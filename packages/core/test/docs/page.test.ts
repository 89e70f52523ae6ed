import { builtInEmitters, endingsOf } from '@samm/compiler/emitters/built-in.ts'
import { docsIndexEntry, emitDocs, emitDocsIndex } from '@samm/core/emit/docs/index.ts'
import { renderMarkdown } from '@samm/core/emit/docs/markdown.ts'
import { loadAspect } from '@samm/core/load/load.ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { aspectOf, turtle } from '../../../../scripts/test-support/models.ts'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { deadLinksIn, firstText, movement, TANGLED } from './support.ts'

const plain = (html: string) =>
  html
    .replace(/<[^>]*>/g, ' ')
    .replaceAll('&quot;', '"')
    .replace(/\s+/g, ' ')
const partOf = (page: string, id: string) =>
  plain(new RegExp(`<(section|article)[^>]* id="${id}">.*?</\\1>`, 's').exec(page)![0])
const linksIn = (page: string) =>
  [...page.matchAll(/<a href="([^#"][^"]*)"/g)].map(([, href]) => href)

test.each([
  [
    'indented lines',
    '\n      One.\n      Two.\n      * a\n      * b\n   ',
    '<p>One.\nTwo.</p>\n<ul>\n<li>a</li>\n<li>b</li>\n</ul>',
  ],
  ['text behind the quotes', 'One.\n\n        Two.', '<p>One.</p>\n<p>Two.</p>'],
  [
    'a note',
    'Text.\n   > NOTE: Mind *this*.',
    '<p>Text.</p>\n<blockquote class="note">\n<p><b>Note</b> Mind <em>this</em>.</p>\n</blockquote>',
  ],
  [
    'an example and a source in a row',
    '> EXAMPLE 2: x\r\n> SOURCE: [y](https://example.com)',
    '<blockquote class="example">\n<p><b>Example 2</b> x</p>\n</blockquote>\n' +
      '<blockquote class="source">\n<p><b>Source</b> <a href="https://example.com">y</a></p>\n</blockquote>',
  ],
  ['HTML', '<b onclick="x">', '<p>&lt;b onclick=&quot;x&quot;&gt;</p>'],
  ['a script link', '[a](javascript:x)', '<p>[a](javascript:x)</p>'],
  [
    'a picture',
    '![plan](https://example.com/p.png)',
    '<p><a href="https://example.com/p.png">plan</a></p>',
  ],
  ['a heading', '# Top', '<p class="heading">Top</p>'],
  ['a file name', 'See readme.md', '<p>See readme.md</p>'],
])('Markdown: %s', (_, text, html) => {
  expect(renderMarkdown(text).text).toBe(html)
})

test('the payload has keys, types, units, constraints and examples', async () => {
  const page = await firstText(emitDocs(movement))
  const payload = partOf(page, 'section.payload')
  expect(payload).toContain('speed float · km/h The speed over ground. example 48.5')
  expect(payload).toContain('one of "green" "yellow" "red"')
  expect(payload).toContain('Degrees north of the equator. ≥ -90.0 and ≤ 90.0')
  expect(payload).toContain('licencePlate optional string')
  expect(partOf(page, 'section.sample')).toContain('"licencePlate" : "HH-FL 204"')
  expect(partOf(page, 'section.typescript')).toContain(
    `import Movement from 'aspect:com.example.fleet/1.0.0/Movement'`,
  )
})

test('elements are linked both ways', async () => {
  const page = await firstText(emitDocs(movement))
  expect(partOf(page, 'speed')).toContain(
    'Characteristic Speed Example value 48.5 Used by Movement , limitSpeed',
  )
  expect(partOf(page, 'Angle')).toContain('Used by longitude , LatitudeCharacteristic')
  expect(deadLinksIn(page)).toEqual([])
})

test('the tree shows variants and sides, and stops at a recursion', async () => {
  const page = await firstText(emitDocs(await aspectOf(TANGLED)))
  const payload = partOf(page, 'section.payload')
  expect(payload).toContain('node optional Node recursive')
  expect(payload).toContain('shape list of Shape as Circle size string radius float')
  expect(payload).toContain('result either boolean or Node left boolean right Node')
  expect(payload).toContain('status enum of Status one of Up , Down code string')
  expect(partOf(page, 'Shape')).toContain('Extended by Circle')
  expect(deadLinksIn(page)).toEqual([])
})

test('Entities that double at every level do not blow up the page', async () => {
  const levels = Array.from(
    { length: 14 },
    (_, n) => `:E${n} a samm:Entity ; samm:properties ( :a${n} :b${n} ) .
    :a${n} a samm:Property ; samm:characteristic :C${n} . :b${n} a samm:Property ; samm:characteristic :C${n} .
    :C${n} a samm:Characteristic ; samm:dataType ${n < 13 ? `:E${n + 1}` : 'xsd:int'} .`,
  )
  const page = await firstText(
    emitDocs(
      await aspectOf(
        `:Doubling a samm:Aspect ; samm:properties ( :a0 :b0 ) . ${levels.join('\n')}`,
      ),
    ),
  )
  expect(page.split('class="row"').length).toBeLessThan(2000)
  expect(page.length).toBeLessThan(1_000_000)
})

test('every valid model has a page without dead links', async () => {
  await fc.assert(
    fc.asyncProperty(validModels, async (text) => {
      expect(
        deadLinksIn(
          await firstText(emitDocs((await loadAspect({ text })).unwrap(), { diagram: 'full' })),
        ),
      ).toEqual([])
    }),
    { numRuns: 15, seed: 8 },
  )
})

test('a text that lacks the language names its own', async () => {
  const page = await firstText(emitDocs(movement, { languages: ['de-AT'] }))
  expect(page).toContain('<html lang="de-AT">')
  expect(partOf(page, 'speed')).toContain('#speed Die Geschwindigkeit über Grund.')
  expect(partOf(page, 'Stopped')).toContain('#Stopped en The vehicle has come to a halt.')
})

test('a page links to the index, its translations and the artifacts of its language', async () => {
  const artifacts = ['de.svg', 'svg', 'schema.json', 'd.ts', 'validator.js'].map(
    (ending) => `com.example.fleet/1.0.0/Movement.${ending}`,
  )
  const { files } = await emitDocs(movement, {
    languages: ['en', 'de'],
    artifacts,
    endings: endingsOf(builtInEmitters),
    index: true,
  })
  const shared = [
    '../../index.html',
    'Movement.html',
    'Movement.de.html',
    'Movement.validator.js',
    'Movement.schema.json',
  ]
  expect(files.map(({ content }) => linksIn(content as string))).toEqual([
    [...shared, 'Movement.svg'],
    [...shared, 'Movement.de.svg'],
  ])
  expect(linksIn(await firstText(emitDocs(movement)))).toEqual([])
})

test('the diagram can be left out', async () => {
  expect(await firstText(emitDocs(movement, { diagram: false }))).not.toContain(
    'id="section.diagram"',
  )
})

test('the index lists namespaces in order, and the newest version first', async () => {
  const entries = await Promise.all(
    ['org.b:1.9.0', 'org.b:1.10.0', 'org.a:1.0.0'].map(async (namespace) => {
      const text = turtle(
        `:Pump a samm:Aspect ; samm:description "Of **${namespace}**.\\n\\nMore."@en .`,
        { namespace: `urn:samm:${namespace}#` },
      )
      return JSON.parse(JSON.stringify(docsIndexEntry((await loadAspect({ text })).unwrap())))
    }),
  )
  const index = await firstText(emitDocsIndex(entries, { title: 'Plant' }))
  expect(plain(/<main.*<\/main>/s.exec(index)![0]).trim()).toBe(
    'Plant 2 Aspects in 2 namespaces, with 3 versions in all org.a Pump 1.0.0 Of org.a:1.0.0. org.b Pump 1.10.0 1.9.0 Of org.b:1.10.0.',
  )
  expect(await firstText(emitDocsIndex(entries.toReversed(), { title: 'Plant' }))).toBe(index)
})

test('examples and values keep their digits', async () => {
  const aspect = await aspectOf(`:A a samm:Aspect ; samm:properties ( :p ) .
    :p a samm:Property ; samm:exampleValue 9007199254740993 ; samm:characteristic
      [ a samm-c:Enumeration ; samm:dataType xsd:integer ; samm-c:values ( 9007199254740993 ) ] .`)
  const page = await firstText(emitDocs(aspect))
  expect(new Set(page.match(/900719925474099\d/g))).toEqual(new Set(['9007199254740993']))
})
