import { join } from 'node:path'
import { formatTurtle } from '@samm/core/write/format.ts'
import { toQuads } from '@samm/core/write/quads.ts'
import { toTurtle } from '@samm/core/write/serialise.ts'
import { loadAspect, loadGraph, loadModel, validate } from '@samm/node/load.ts'
import { DataFactory, Parser, Store, StreamParser } from 'n3'
import { describe, expect, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../../scripts/test-support/models.ts'
import { tempProject } from '../../../../scripts/test-support/project.ts'

const { blankNode, literal, namedNode, quad, variable } = DataFactory
const SAMM = 'urn:samm:org.eclipse.esmf.samm:meta-model:2.2.0#'
const file = 'fixtures/models/com.example.fleet/1.0.0/Movement.ttl'

describe('quads', () => {
  test('come back as the model that they were taken from, with no new diagnostic', async () => {
    const original = await loadAspect({ file })
    const graph = (await loadGraph({ file })).unwrap()
    for (const quads of [graph, new Store(graph.toReversed()), toQuads(original.unwrap())]) {
      const loaded = await loadAspect({ quads })
      expect(loaded.diagnostics).toEqual([])
      expect(toQuads(loaded.unwrap())).toHaveLength(toQuads(original.unwrap()).length)
    }
    const again = (await loadAspect({ quads: graph })).unwrap()
    expect(toTurtle(again)).toBe(toTurtle(original.unwrap()))
  })

  test('can be edited, and a fault is placed in the text that toTurtle gives', async () => {
    const text = turtle(`:A a samm:Aspect ; samm:properties ( :p ) .
      :p a samm:Property ; samm:characteristic samm-c:Text .`)
    const store = new Store((await loadGraph({ text })).unwrap())
    const example = (value: string) =>
      quad(namedNode(`${NAMESPACE}p`), namedNode(`${SAMM}exampleValue`), literal(value))
    store.add(example('kept'))
    const aspect = (await loadAspect({ quads: store })).unwrap()
    expect(aspect.properties[0].property).toMatchObject({ exampleValue: { lexical: 'kept' } })

    store.add(example('second'))
    const { diagnostics } = await validate({ quads: store, path: 'edited' })
    const error = diagnostics.find(({ severity }) => severity === 'error')
    expect(error).toMatchObject({ code: 'ERR_MAX_COUNT', path: 'edited' })
    expect(toTurtle(store).split('\n')[error.line - 1]).toContain('"second"')
  })

  test('may be a stream, of an older version', async () => {
    const parser = new StreamParser()
    parser.end(turtle(':A a samm:Aspect ; samm:properties ( ) .', { version: '2.0.0' }))
    expect((await loadModel({ quads: parser })).unwrap().aspects).toMatchObject([{ name: 'A' }])
  })

  test("a change to one of SAMM's own elements is not dropped in silence", async () => {
    const graph = (await loadGraph({ file })).unwrap()
    const unit = graph.find(({ subject }) => subject.value.includes(':unit:')).subject
    const quads = [...graph, quad(unit, namedNode(`${SAMM}description`), literal('Mine', 'en'))]
    expect((await loadAspect({ quads })).diagnostics).toMatchObject([
      { rule: 'reserved-namespace' },
    ])
  })

  test('are written as a person would, in their own SAMM version', () => {
    const body = `:p a samm:Property ; :mine "1"^^<https://example.com/t>, ( 1 [ :q 2 ] ) .
      :A samm:properties ( :p ) ; a samm:Aspect .`
    const quads = new Parser().parse(turtle(body, { version: '2.1.0' }))
    expect(toTurtle([...quads, ...quads])).toBe(`@prefix : <${NAMESPACE}> .
@prefix samm: <urn:samm:org.eclipse.esmf.samm:meta-model:2.1.0#> .

:A a samm:Aspect ;
   samm:properties ( :p ) .

:p a samm:Property ;
   :mine "1"^^<https://example.com/t> ;
   :mine ( 1 [ :q 2 ] ) .
`)
  })

  const chain = Array.from({ length: 5000 }, (_, index) => `_:n${index} :p _:n${index + 1} .`)
  test.each([
    ['a shared node', ':a :p _:x . :b :p _:x . _:x :q 1 .'],
    ['a ring', '_:x :p _:y . _:y :p _:x .'],
    ['a node that holds itself', '_:x :p _:x .'],
    ['a list without an end', ':a :p _:x . _:x rdf:first 1 ; rdf:rest _:y . _:y rdf:first 2 .'],
    ['a list in a circle', ':a :p _:x . _:x rdf:first 1 ; rdf:rest _:x .'],
    ['a list cell with more', ':a :p _:x . _:x rdf:first 1 ; rdf:rest rdf:nil ; :q 2 .'],
    ['a chain past the nesting limit', `:a :p _:n0 . ${chain.join(' ')}`],
  ])('%s keeps every triple and every node', (_, body) => {
    const count = (text: string) => {
      const store = new Store(new Parser().parse(text))
      const subjects = store.getSubjects(null, null, null)
      return [store.size, subjects.length, store.getObjects(null, null, null).length]
    }
    const written = toTurtle(new Parser().parse(turtle(body)))
    expect(count(written)).toEqual(count(turtle(body)))
    expect(formatTurtle(written).unwrap()).toBe(written)
  })

  test.each([
    [
      quad(variable('x'), namedNode('urn:p'), literal('a')),
      'its subject is no named or blank node',
    ],
    [quad(blankNode(), namedNode('urn:p'), literal('a', 'en GB')), 'its language tag'],
    ['a triple', 'it is no RDF/JS quad'],
  ])('a quad that no model can hold is named (%#)', async (wrong, reason) => {
    expect((await loadAspect({ quads: [wrong] as never })).diagnostics).toMatchObject([
      { rule: 'invalid-quad', message: expect.stringContaining(reason) },
    ])
  })
})

describe('URNs', () => {
  const OTHER = 'urn:samm:com.example.other:1.0.0#'
  const project = (more = {}) =>
    tempProject({
      'models/A.ttl': turtle(':A a samm:Aspect ; samm:properties ( :p ) .'),
      'models/deep/shared.ttl': turtle(':p a samm:Property ; samm:characteristic samm-c:Text .'),
      'models/B.ttl': turtle(`:B a samm:Aspect ; samm:properties ( <${NAMESPACE}p> ) .`, {
        namespace: OTHER,
      }),
      ...more,
    })

  test('a namespace stands for all its files, and `models` takes a path', async () => {
    const models = join(project(), 'models')
    const model = (await loadModel({ urn: NAMESPACE }, { models })).unwrap()
    expect(model.elements.map(({ name }) => name)).toEqual(['A', 'p'])
    expect((await loadAspect({ urn: NAMESPACE }, { models: [models] })).value.name).toBe('A')
    expect((await validate({ urn: NAMESPACE }, { models })).files).toHaveLength(2)
  })

  test('a broken file of the namespace is reported, not left out', async () => {
    const models = join(project({ 'models/C.ttl': turtle(':C a') }), 'models')
    expect(await loadModel({ urn: NAMESPACE }, { models })).toMatchObject({
      ok: false,
      diagnostics: [{ rule: 'syntax', path: join(models, 'C.ttl') }],
    })
  })

  test('several give one model, whose Aspects share their elements', async () => {
    const options = { models: join(project(), 'models') }
    const urns = [`${NAMESPACE}A`, `${OTHER}B`]
    const [a, b] = (await loadModel({ urns }, options)).unwrap().aspects
    expect([a.name, b.name]).toEqual(['A', 'B'])
    expect(a.properties[0].property).toBe(b.properties[0].property)
    expect((await loadAspect({ urns }, options)).diagnostics).toMatchObject([
      { rule: 'no-single-aspect' },
    ])
  })

  test('each missing one is named', async () => {
    const urns = [`${NAMESPACE}A`, `${NAMESPACE}X`, 'urn:samm:com.example.none:1.0.0#']
    const { diagnostics } = await loadGraph({ urns }, { models: join(project(), 'models') })
    expect(diagnostics.map(({ data }) => data)).toMatchObject([{ urn: urns[1] }, { urn: urns[2] }])
  })
})

test('many namespaces in one flat folder are found, as models and around a file', async () => {
  const namespaces = Array.from({ length: 40 }, (_, index) => `amm:com.example.n${index}:1.0.0#`)
  const uses = namespaces.map((namespace, index) => `<urn:s${namespace}p${index}>`)
  const parts = namespaces.map((namespace, index) => [
    `part${index}.ttl`,
    turtle(`:p${index} a samm:Property ; samm:characteristic samm-c:Text .`, {
      namespace: `urn:${index % 2 ? 's' : 'b'}${namespace}`,
    }),
  ])
  const models = tempProject({
    'A.ttl': turtle(`:A a samm:Aspect ; samm:properties ( ${uses.join(' ')} ) .`),
    ...Object.fromEntries(parts),
  })
  const listed = await loadAspect({ urn: `${NAMESPACE}A` }, { models })
  const lone = await loadAspect({ file: join(models, 'A.ttl') })
  expect([listed, lone].map((loaded) => loaded.unwrap().properties.length)).toEqual([40, 40])
})
