import { emitDiagram } from '@samm/core/emit/diagram/index.ts'
import { loadAspect } from '@samm/core/load/load.ts'
import { instance } from '@viz-js/viz'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { aspectOf, NAMESPACE } from '../../../../scripts/test-support/models.ts'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import {
  elementsIn,
  expectNoOverlap,
  firstText,
  HOSTILE,
  movement,
  TANGLED,
  textsIn,
  wideModel,
} from './support.ts'

const viz = await instance()
const urnsIn = (svg: string) =>
  elementsIn(svg).flatMap(({ attributes }) => attributes['data-urn'] ?? [])
const namesIn = (svg: string) =>
  urnsIn(svg)
    .map((urn) => urn.split('#')[1])
    .sort()

/** The edges of a DOT file as Graphviz reads them. */
function edgesIn(dot: string): string[] {
  const { objects, edges } = viz.renderJSON(dot) as any
  const nameOf = (index: number) => objects[index].name.replace(NAMESPACE, '')
  return edges.map(
    ({ tail, head, label }: any) => `${nameOf(tail)} -${label ?? ''}-> ${nameOf(head)}`,
  )
}

function sizeOf(png: string | Uint8Array) {
  const bytes = Buffer.from(png)
  expect(bytes.toString('latin1', 1, 4)).toBe('PNG')
  return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) }
}

test('there is a file for each language and format', async () => {
  const { files, diagnostics } = await emitDiagram(movement, {
    format: ['svg', 'dot'],
    languages: 'all',
  })
  expect(files.map(({ path }) => path.replace('com.example.fleet/1.0.0/', ''))).toEqual([
    'Movement.svg',
    'Movement.dot',
    'Movement.de.svg',
    'Movement.de.dot',
  ])
  expect(diagnostics).toEqual([])
  expect(textsIn(files[2]!.content as string)).toEqual(
    expect.arrayContaining(['Geschwindigkeit', '[en] The vehicle has come to a halt.']),
  )
})

test('the full diagram has each element once, with its kind, attributes and labelled edges', async () => {
  const svg = await firstText(emitDiagram(movement))
  expect(namesIn(svg)).toEqual([
    'Angle',
    'Boolean',
    'Movement',
    'SpatialPosition',
    'Speed',
    'Stopped',
    'Text',
    'TrafficLight',
    'altitude',
    'degreeUnitOfAngle',
    'isMoving',
    'kilometrePerHour',
    'latitude',
    'limitSpeed',
    'longitude',
    'metre',
    'plate',
    'position',
    'speed',
    'speedWarning',
  ])
  expect(textsIn(svg)).toEqual(
    expect.arrayContaining([
      'RangeConstraint',
      'minValue',
      '-90.0',
      '"green", "yellow", "red"',
      'km/h',
      'property, optional, as "licencePlate"',
      'input',
      'baseCharacteristic',
    ]),
  )
  expectNoOverlap(svg)
})

test('the compact diagram lists Properties and types in the boxes of their owners', async () => {
  const svg = await firstText(emitDiagram(movement, { level: 'compact' }))
  expect(namesIn(svg)).toEqual(['Movement', 'SpatialPosition', 'Stopped', 'limitSpeed'])
  expect(textsIn(svg)).toEqual(
    expect.arrayContaining([
      'speed',
      'float · km/h',
      'enum of string',
      'optional, as "licencePlate"',
    ]),
  )
})

test('recursion, inheritance and instances are drawn', async () => {
  const aspect = await aspectOf(TANGLED)
  expect(edgesIn(await firstText(emitDiagram(aspect, { format: 'dot' })))).toEqual(
    expect.arrayContaining([
      'Node -property, optional-> node',
      'Shape -extended by-> Circle',
      'Status -property, not in payload-> label',
      'Up -type-> Status',
    ]),
  )
  expect(
    edgesIn(await firstText(emitDiagram(aspect, { format: 'dot', level: 'compact' }))).sort(),
  ).toEqual([
    'Node --> Node',
    'Shape -extended by-> Circle',
    'Tangled --> Node',
    'Tangled --> Node',
    'Tangled --> Shape',
    'Tangled --> Status',
  ])
  expect(textsIn(await firstText(emitDiagram(aspect)))).toEqual(
    expect.arrayContaining(['recursive', 'shared', 'radius', '"Halted"']),
  )
})

test.each(['full', 'compact'] as const)('text stays text in the %s SVG and DOT', async (level) => {
  const {
    files: [svg, dot],
  } = await emitDiagram(await aspectOf(HOSTILE), { format: ['svg', 'dot'], level })
  const rendered = viz.render(dot!.content as string, { format: 'svg' })
  expect(rendered.errors).toEqual([])
  for (const picture of [svg!.content as string, rendered.output!]) {
    const elements = elementsIn(picture)
    expect(
      elements.filter(
        ({ name }) =>
          !['svg', 'title', 'style', 'g', 'rect', 'path', 'polygon', 'text'].includes(name),
      ),
    ).toEqual([])
    expect(
      elements
        .flatMap(({ attributes }) => Object.keys(attributes))
        .filter((name) => /^on|href/.test(name)),
    ).toEqual([])
    expect(textsIn(picture).join('')).toContain('</script></style>')
  }
})

test('a large model is drawn whole, the same each time', async () => {
  const svg = await firstText(emitDiagram(await aspectOf(wideModel(60))))
  expect(urnsIn(svg)).toHaveLength(3 + 60 * 7)
  expectNoOverlap(svg)
  expect(await firstText(emitDiagram(await aspectOf(wideModel(60))))).toBe(svg)
})

test('every valid model can be drawn', async () => {
  await fc.assert(
    fc.asyncProperty(validModels, async (text) => {
      const aspect = (await loadAspect({ text })).unwrap()
      for (const level of ['full', 'compact'] as const)
        expectNoOverlap(await firstText(emitDiagram(aspect, { level })))
    }),
    { numRuns: 15, seed: 8 },
  )
})

test('a PNG has twice the size of the SVG, and shows text', async () => {
  const pngNamed = async (name: string) =>
    (await emitDiagram(await aspectOf(`:${name} a samm:Aspect .`), { format: ['svg', 'png'] }))
      .files
  const [[svg, png], [, other]] = [await pngNamed('Ab'), await pngNamed('Ad')]
  const { width, height } = elementsIn(svg!.content as string)[0]!.attributes
  expect(sizeOf(png!.content)).toEqual({ width: 2 * Number(width), height: 2 * Number(height) })
  expect(Buffer.from(png!.content).equals(Buffer.from(other!.content))).toBe(false)
})

test('a PNG of a huge diagram is capped, with a warning', async () => {
  const { files, diagnostics } = await emitDiagram(await aspectOf(wideModel(200)), {
    format: 'png',
  })
  expect(sizeOf(files[0]!.content).height).toBeLessThanOrEqual(16_000)
  expect(diagnostics).toMatchObject([{ code: 'WARN_PNG_SIZE', severity: 'warning' }])
})

test('letters that the font lacks give a warning', async () => {
  const aspect = await aspectOf(
    ':Speed a samm:Aspect ; samm:preferredName "速度"@zh, "Скорость µ ß"@ru .',
  )
  expect(
    (await emitDiagram(aspect, { format: 'png', languages: 'all' })).diagnostics,
  ).toMatchObject([{ code: 'WARN_PNG_FONT', data: { character: '速' } }])
})
