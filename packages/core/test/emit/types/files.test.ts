import { emitTypes } from '@samm/core/emit/types/index.ts'
import type { TypesOptions } from '@samm/core/emit/types/options.ts'
import { expect, onTestFinished, test, vi } from 'vitest'
import { aspectOf, NAMESPACE } from '../../../../../scripts/test-support/models.ts'
import { awkward, workshop } from './models.ts'

const aspect = await aspectOf(workshop)
const textOf = async (options?: TypesOptions, of = aspect) =>
  (await emitTypes(of, options)).files[0]!.content as string

test.each<[TypesOptions['format'], string[]]>([
  [undefined, ['ts']],
  ['js', ['js', 'd.ts']],
  [
    ['ts', 'js'],
    ['ts', 'js', 'd.ts'],
  ],
])('the format %j writes %j', async (format, extensions) => {
  const { files } = await emitTypes(aspect, { format })
  expect(files.map(({ path }) => path)).toEqual(
    extensions.map((extension) => `com.example.test/1.0.0/Workshop.${extension}`),
  )
})

test('JSDoc has the description, unit, Constraints and example', async () => {
  expect(await textOf()).toContain(`
  /**
   * What the machines draw.
   *
   * - Type: \`xsd:decimal\`
   * - Unit: kilowatt (kW)
   * - Range: greater than 0.0, at most 50.0
   *
   * @example 7.5
   */
  power: number;
`)
})

test('an Entity extends the interface of its parent', async () => {
  const text = await textOf()
  expect(text).toContain('export type Tool = Drill | Saw;')
  expect(text).toContain('export interface Drill extends ToolBase {')
})

test("a model's text can end no script, and start no JSDoc tag", async () => {
  const text = await textOf({}, await aspectOf(awkward))
  expect(text).not.toMatch(/<\/script|[\u2028\0]|^ +\*.*[^\\]@internal/m)
})

test.each([
  [
    'Copyright $currentYear Example\r\n\r\nEnds */ here',
    '/*\n * Copyright 2031 Example\n *\n * Ends *\\/ here\n */',
  ],
  [
    '/*! (c) $currentYear.getValue() */\n// SPDX-License-Identifier: MIT\n',
    '/*! (c) 2031 */\n// SPDX-License-Identifier: MIT',
  ],
  ['// one\ntwo', '/*\n * // one\n * two\n */'],
])('the fileHeader %j heads each file as a comment', async (fileHeader, comment) => {
  vi.setSystemTime(new Date(2031, 5, 1))
  onTestFinished(() => void vi.useRealTimers())
  const { files } = await emitTypes(aspect, { fileHeader, format: ['ts', 'js'] })
  const header = `${comment}\n\n// Generated from ${NAMESPACE}Workshop.`
  expect(files.map(({ content }) => content.slice(0, header.length))).toEqual([
    header,
    header,
    header,
  ])
})

test('the same model gives the same bytes', async () => {
  expect(await textOf({}, await aspectOf(workshop))).toBe(await textOf())
})

test('the example in a comment keeps its digits', async () => {
  const counter = await aspectOf(`
    :Counter a samm:Aspect ; samm:properties ( :count ) .
    :count a samm:Property ; samm:exampleValue "9223372036854775807"^^xsd:long ;
      samm:characteristic [ a samm:Characteristic ; samm:dataType xsd:long ] .
  `)
  expect(await textOf({}, counter)).toContain('@example 9223372036854775807')
})
