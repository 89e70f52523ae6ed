import { loadAspect, validate } from '@samm/core/load/load.ts'
import type { Pair, TermSyntax } from '@samm/core/parse/syntax.ts'
import { parseTolerantly } from '@samm/core/parse/turtle.ts'
import { localNameOf } from '@samm/core/vocabulary/namespaces.ts'
import { formatTurtle } from '@samm/core/write/format.ts'
import { migrateTurtle } from '@samm/core/write/migrate.ts'
import { expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'

const A = ':A a samm:Aspect'
const P = ':p a samm:Property .'

const showPairs = (pairs: readonly Pair[]): string =>
  pairs.map(({ predicate, objects }) => [predicate, ...objects].map(show).join(' ')).join('; ')

function show(term: TermSyntax): string {
  if (term.kind === 'list') return `(${term.items.map(show).join(' ')})`
  if (term.kind === 'anonymous') return `[${showPairs(term.pairs)}]`
  if (term.kind === 'iri') return localNameOf(term.iri)
  return term.kind === 'literal' ? term.value : term.label
}

function blocksOf(text: string): string[] {
  const blocks = parseTolerantly(text, 'A.ttl').tree.statements.filter((s) => s.kind === 'block')
  return blocks.map(({ subject, pairs }) => `${show(subject)} ${showPairs(pairs)}`)
}

const errorLinesOf = (text: string) => parseTolerantly(text, 'A.ttl').errors.map(({ line }) => line)

test.each([
  [`${A} ;`, 'A type Aspect'],
  [A, 'A type Aspect'],
  [`${A} ;\n  samm:description`, 'A type Aspect; description'],
  [`${A} ;\n  samm:properties ( :p`, 'A type Aspect; properties (p)'],
  [`${A} ;\n  sam\n  samm:see <urn:x> .`, 'A type Aspect; see urn:x'],
  [`${A} .\n  samm:see <urn:x> .`, 'A type Aspect; see urn:x'],
  [`${A} ;\n  samm:description "a # b ;\n  samm:see <x> .`, 'A type Aspect; description; see x'],
  [`${A} ;\n  samm:events ( :e ;\n  samm:see <x> .`, 'A type Aspect; events (e); see x'],
  [
    ':q samm:characteristic [ a samm-c:Set ; samm:dataType',
    'q characteristic [type Set; dataType]',
  ],
  [':q', 'q '],
])('%j is one error, and keeps what it says and the next element', (body, block) => {
  for (const lineEnd of ['\n', '\r\n']) {
    const text = turtle(`${body}\n\n${P}`).replaceAll('\n', lineEnd)
    expect(errorLinesOf(text)).toHaveLength(1)
    expect(blocksOf(text)).toEqual([block, 'p type Property'])
  }
})

test('each broken element is reported, and a build, a format and a migration refuse', async () => {
  const text = turtle(
    [
      `${A} ; samm:description "open@en .`,
      ':p a samm:Property ; samm:exampleValue red .',
      ':sound a samm:Property .',
      ':q a samm:Property\n  samm:characteristic samm-c:Text .',
    ].join('\n'),
  )
  const errors = [2, 3, 6].map((line) => ({ rule: 'syntax', line }))
  expect(await validate({ text })).toMatchObject({ valid: false, diagnostics: errors })
  for (const result of [await loadAspect({ text }), formatTurtle(text), migrateTurtle(text)]) {
    expect(result).toMatchObject({ ok: false, diagnostics: errors })
  }
})

test('a prefix that is not declared is reported once, at its first use', () => {
  expect(errorLinesOf(turtle(`${A} ; samm:see x:a ,\n x:b ,\n y:a .\n:p a .`))).toEqual([2, 4, 5])
})

test.each(['@prefix x <urn:x#> .', '@PREFIX x: <urn:x#> .', '@prefix x: <urn:x# .'])(
  'the uses of the broken declaration %s are no further errors',
  (declaration) => {
    expect(errorLinesOf(turtle(`${declaration}\n${A} ; samm:see x:a .`))).toEqual([2])
  },
)

test('a long text that is not closed is the last error', () => {
  const described = (name: string, end: string) =>
    `${name} a samm:Property ;\n  samm:description """Of\n:x a b.\n${end}@en .\n`
  expect(errorLinesOf(turtle(described(':p', '"') + described(':q', '"""')))).toHaveLength(1)
})

test('comments and places are right after text that cannot be read', () => {
  const text = turtle(`${A} ; # one\n  😀 ? # two\n${P}`)
  const { comments, statements } = parseTolerantly(text, 'A.ttl').tree
  const spans = [...comments, ...statements.slice(-1)]
  expect(spans.map(({ start, end }) => text.slice(start, end))).toEqual(['# one', '# two', P])
})

test('a file of nothing but errors gives fifty', () => {
  expect(errorLinesOf(turtle(':p a ? .\n'.repeat(5000)))).toHaveLength(50)
  expect(errorLinesOf(turtle(`${A} ; samm:see ${'[ ( '.repeat(20_000)}`))).toHaveLength(1)
})
