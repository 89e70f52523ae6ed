import { aasEmitter } from '@samm/aas/export/definition.ts'
import { asyncapiEmitter } from '@samm/core/emit/asyncapi/definition.ts'
import { contextEmitter } from '@samm/core/emit/context/definition.ts'
import type { Emitter, Endings } from '@samm/core/emit/definition.ts'
import { diagramEmitter } from '@samm/core/emit/diagram/definition.ts'
import { docsEmitter } from '@samm/core/emit/docs/definition.ts'
import { jsonldEmitter } from '@samm/core/emit/jsonld/definition.ts'
import { openapiEmitter } from '@samm/core/emit/openapi/definition.ts'
import { parquetEmitter } from '@samm/core/emit/parquet/definition.ts'
import { sampleEmitter } from '@samm/core/emit/sample/definition.ts'
import { schemaEmitter } from '@samm/core/emit/schema/definition.ts'
import { sqlEmitter } from '@samm/core/emit/sql/definition.ts'
import { typesEmitter } from '@samm/core/emit/types/definition.ts'
import { validatorEmitter } from '@samm/core/emit/validator/definition.ts'

/**
 * To add an emitter, add its definition here. A definition imports its code only when it runs, so
 * that a build from the cache loads none.
 */
export const builtInEmitters = [
  typesEmitter,
  validatorEmitter,
  schemaEmitter,
  sampleEmitter,
  openapiEmitter,
  asyncapiEmitter,
  docsEmitter,
  diagramEmitter,
  aasEmitter,
  jsonldEmitter,
  contextEmitter,
  sqlEmitter,
  parquetEmitter,
] as const

export type BuiltInEmitter = (typeof builtInEmitters)[number]

export const isBuiltIn = (emitter: Emitter): boolean =>
  builtInEmitters.some((each) => each === emitter)

export const endingsOf = (emitters: readonly Emitter[]): Endings =>
  Object.fromEntries(emitters.flatMap(({ endings = {} }) => Object.entries(endings)))

/** What follows the `/` in the specifier of the emitter's module, if it has one. */
export const suffixOf = ({ name, module }: Emitter): string | undefined =>
  module && (module.suffix ?? name)
