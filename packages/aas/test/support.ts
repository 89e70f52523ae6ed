import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect } from 'vitest'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { loadAspect, validate } from '@samm/core/load/load.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { payloadOf } from '@samm/core/payload/payload.ts'
import type { Field, Shape } from '@samm/core/payload/shape.ts'
import { emitAas } from '../src/export/index.ts'
import type { AasOptions } from '../src/export/options.ts'
import { importAas } from '../src/import/index.ts'
import type { AasInput } from '../src/import/options.ts'

const { jsonization, verification } = createRequire(import.meta.url)(
  '@aas-core-works/aas-core3.0-typescript',
)

export const readFixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

export const press = (await loadAspect({ text: readFixture('Press.ttl') })).unwrap()

/** The export as JSON, once aas-core has found it to meet every constraint. */
export async function exported(aspect: Aspect, options: AasOptions = {}) {
  const { files, diagnostics } = await emitAas(aspect, options)
  const environment = JSON.parse(files[0]!.content as string)
  const read = jsonization.environmentFromJsonable(environment)
  expect(read.error && `${read.error.path}: ${read.error.message}`).toBeNull()
  expect(
    [...verification.verify(read.value)].map(({ path, message }) => `${path}: ${message}`),
  ).toEqual([])
  return { environment, elements: environment.submodels[0].submodelElements, diagnostics }
}

/** The first imported model, as it loads from its Turtle, once the validator has found no error in it. */
export async function imported(input: AasInput) {
  const result = await importAas(input)
  const { turtle, path } = result.unwrap()[0]!
  const report = await validate({ text: turtle })
  expect(
    report.diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message),
    turtle,
  ).toEqual([])
  const aspect = (await loadAspect({ text: turtle })).unwrap()
  return {
    aspect,
    turtle,
    path,
    fields: payloadOf(aspect).root.fields,
    warnings: messagesOf(result.diagnostics),
  }
}

const messagesOf = (diagnostics: readonly Diagnostic[]) => diagnostics.map(({ message }) => message)

export const qualifiersOf = ({ qualifiers = [] }: any) =>
  Object.fromEntries(qualifiers.map(({ type, value }: any) => [type, value]))

/** A payload's keys, nesting, types and optionality in one line, as in `{ a?: int[] }`. */
export const outlineOf = (fields: readonly Field[]): string =>
  `{ ${fields.map(({ key, optional, shape, recursive }) => `${key}${optional ? '?' : ''}: ${recursive ? '...' : shapeOutline(shape)}`).join(', ')} }`

function shapeOutline(shape: Shape): string {
  switch (shape.kind) {
    case 'scalar':
      return shape.type
    case 'text':
      return 'langString'
    case 'array':
      return `${shapeOutline(shape.items)}[]`
    case 'either':
      return `(${shapeOutline(shape.left)} or ${shapeOutline(shape.right)})`
    case 'enum':
      return shape.members.map(({ json }) => JSON.stringify(json)).join('|')
    case 'entity':
      return outlineOf(shape.object.fields)
  }
}

export const reference = (value: string) => ({
  type: 'ExternalReference',
  keys: [{ type: 'GlobalReference', value }],
})

export const property = (
  idShort: string | undefined,
  valueType = 'xs:string',
  more: object = {},
) => ({ modelType: 'Property', idShort, valueType, ...more })

export const qualified = (values: Record<string, string>) => ({
  qualifiers: Object.entries(values).map(([type, value]) => ({
    type,
    value,
    valueType: 'xs:string',
  })),
})

export const environmentWith = (
  submodelElements: unknown[],
  conceptDescriptions: object[] = [],
) => ({
  submodels: [
    {
      modelType: 'Submodel',
      idShort: 'Pump',
      id: 'https://example.com/sm/Pump/2/1',
      kind: 'Template',
      submodelElements,
    },
  ],
  conceptDescriptions,
})
