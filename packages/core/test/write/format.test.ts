import fc from 'fast-check'
import { Parser, type Quad, type Term } from 'n3'
import { expect, test } from 'vitest'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { tokenise } from '../../src/parse/tokens.ts'
import { lineStartsOf } from '../../src/parse/lines.ts'
import { parseTurtle } from '../../src/parse/turtle.ts'
import { formatTurtle } from '../../src/write/format.ts'
import { checkRewrite } from '../../src/write/same-graph.ts'

const HEAD = `@prefix : <urn:samm:com.example.test:1.0.0#> .
@prefix samm: <urn:samm:org.eclipse.esmf.samm:meta-model:2.1.0#> .

`
const format = (text: string | Uint8Array) => formatTurtle(text).unwrap()
const words = Array.from({ length: 12 }, (_, index) => `:aLongPropertyName${index}`)

test.each([
  [
    'the order of attributes',
    ':a :own 1; samm:characteristic :C; samm:description "d"@en; a samm:Property; samm:preferredName "b"@en,"a"@de.',
    `
:a a samm:Property ;
   samm:preferredName "b"@en ;
   samm:preferredName "a"@de ;
   samm:description "d"@en ;
   samm:characteristic :C ;
   :own 1 .`,
  ],
  [
    'the order of elements',
    ':z a :T. :a a :T. :z :p 1.',
    '\n:z a :T .\n\n:a a :T .\n\n:z\n   :p 1 .',
  ],
  [
    'brackets',
    ':a <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> :T;:l(:b[samm:optional true;samm:property :c;]),(),[];;.',
    `
:a a :T ;
   :l ( :b [ samm:property :c ; samm:optional true ] ) ;
   :l ( ) ;
   :l [ ] .`,
  ],
  [
    'a long list',
    `:a a :T; :l (${words.join(' ')}).`,
    `\n:a a :T ;\n   :l (\n${words.map((word) => `      ${word}\n`).join('')}   ) .`,
  ],
  [
    'quotes',
    String.raw`:a a :T; :p 'it\'s "so" \\', '''x"''', "\u00e9"^^:T, 1.50, 1E3.`,
    String.raw`
:a a :T ;
   :p "it's \"so\" \\" ;
   :p """x\"""" ;
   :p "\u00e9"^^:T ;
   :p 1.50 ;
   :p 1E3 .`,
  ],
  [
    'a text of several lines',
    ':a a :T; :p [ :q """one \n\t# two"""@en ].',
    '\n:a a :T ;\n   :p [\n      :q """one \n\t# two"""@en\n   ] .',
  ],
  ['labels and anonymous subjects', '_:x :p _:x. [:p 1].', '\n_:x\n   :p _:x .\n\n[ :p 1 ] .'],
  [
    'comments that move with their attribute',
    ':a a samm:Property;\n# why\nsamm:characteristic :C; # which\nsamm:see <urn:x#y>. # where',
    `
:a a samm:Property ;
   samm:see <urn:x#y> ; # where
   # why
   samm:characteristic :C . # which`,
  ],
  [
    'comments in brackets',
    ':a a :T; :l ( # open\n:b # one\n# two\n:c\n# last\n) . # end',
    `
:a a :T ;
   :l ( # open
      :b # one
      # two
      :c
      # last
   ) . # end`,
  ],
  [
    'comments between statements',
    ':a a :T.\n#:p 1 .\n\n\n\n# section\n\n# about b\n:b a :T.\n# about c\n:c a :T.\n\n# end',
    `
:a a :T .
   #:p 1 .

# section

# about b
:b a :T .

# about c
:c a :T .

# end`,
  ],
])('lays out %s', (_, body, expected) => {
  const formatted = format(HEAD + body)
  expect(formatted).toBe(`${HEAD}${expected.slice(1)}\n`)
  expect(format(formatted)).toBe(formatted)
})

test('sorts prefixes under the header, and keeps unused ones, which a curie may need', () => {
  expect(
    format(
      '# Licence\nPREFIX z: <urn:z#>\n@prefix xsd:<urn:x#>. # types\n\n@prefix : <urn:a#>.\n# shared\n@prefix b: <urn:b#>.\n@prefix a: <urn:c#>.',
    ),
  ).toBe(
    '# Licence\n\n@prefix : <urn:a#> .\n@prefix xsd: <urn:x#> . # types\n@prefix z: <urn:z#> .\n\n# shared\n@prefix b: <urn:b#> .\n@prefix a: <urn:c#> .\n',
  )
})

test('keeps a prefix or base that is declared again where it is', () => {
  const text =
    '@base <http://example.com/> .\n\n@prefix : <a#> .\n\n:x a :T .\n\n@prefix : <b#> .\n\n:x a <T> .\n'
  expect(format(text)).toBe(text)
})

test('gives the same text for any line ends and encoding', () => {
  const text = `${HEAD}# Größe\n:a a :T ;\n   :p """ä\n€""" .\n`
  const windows = text.replaceAll('\n', '\r\n')
  for (const content of [
    windows,
    Buffer.from(`\uFEFF${windows}`),
    Buffer.from(`\uFEFF${windows}`, 'utf16le'),
  ])
    expect(format(content)).toBe(text)
  const guessed = formatTurtle(Buffer.from(text.replace('€', '\x80'), 'latin1'))
  expect(guessed).toMatchObject({
    value: text,
    diagnostics: [{ rule: 'legacy-encoding', line: 4, column: 5 }],
  })
})

test('reports a fault in the syntax at its place', () => {
  expect(formatTurtle({ path: 'A.ttl', content: `${HEAD}:a a :T\n:b a :T .` })).toMatchObject({
    ok: false,
    diagnostics: [{ code: 'ERR_SYNTAX', path: 'A.ttl', line: 5 }],
  })
})

test.each([
  [':a :p ( 2 1 ) , [ :q "x"@en ] . # note', 'triples'],
  [':a :p ( 1 2 ) , [ :q "x"@de ] . # note', 'triples'],
  [':a :p ( 1 2 ) . # note', 'triples'],
  [':a :p ( 1 2 # note', 'triples'],
  [':a :p ( 1 2 ) , [ :q "x"@en ] .', 'comments'],
])('the guard refuses %s', (body, lost) => {
  const before = parseTurtle(`${HEAD}:a :p ( 1 2 ) , [ :q "x"@en ] . # note`, 'A.ttl').unwrap()
  expect(checkRewrite(before, HEAD + body, 'A.ttl')).toMatchObject({
    ok: false,
    diagnostics: [{ rule: 'unfaithful-rewrite', data: { lost } }],
  })
})

/** By n3's own parser, so that our guard is not its own judge. */
function triplesOf(text: string) {
  const bySubject = new Map<string, Quad[]>()
  for (const quad of new Parser().parse(text))
    bySubject.set(quad.subject.id, [...(bySubject.get(quad.subject.id) ?? []), quad])
  const about = (id: string): string[] =>
    (bySubject.get(id) ?? [])
      .map(({ predicate, object }) => `${predicate.id} ${show(object)}`)
      .sort()
  const show = (term: Term) =>
    term.termType === 'BlankNode' ? `[${about(term.id).join(';')}]` : term.id
  return [...bySubject.keys()]
    .filter((id) => !id.startsWith('_:'))
    .flatMap((id) => about(id).map((fact) => `${id} ${fact}`))
    .sort()
}

test('keeps the graph and each comment of random models, with comments after any token, and is stable', () => {
  const fillers = fc.infiniteStream(
    fc.constantFrom(' ', ' ', ' ', ' ', '\n', '\n\n', ' #\n', '\n#\n', '\n\n#\n\n', '\t#\r\n#\n\n'),
  )
  fc.assert(
    fc.property(validModels, fillers, (model, filler) => {
      let count = 0
      const tokens = tokenise(model, lineStartsOf(model))
      const scattered = tokens
        .map(({ end }, index) => {
          const joined = /^(langcode|type|typeIRI)$/.test(tokens[index + 1]?.type ?? '')
          return (
            model.slice(tokens[index - 1]?.end ?? 0, end) +
            (joined ? '' : filler.next().value.replaceAll('#', () => `# note ${count++}.`))
          )
        })
        .join('')
      const formatted = format(scattered)
      expect(triplesOf(formatted)).toEqual(triplesOf(model))
      expect(new Set(formatted.match(/# note \d+\./g)).size).toBe(count)
      expect(format(formatted)).toBe(formatted)
    }),
    { seed: 10, numRuns: 30 },
  )
})
