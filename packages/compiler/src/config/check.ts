import { aasChecks } from '@samm/aas/export/options.ts'
import { catalogue } from '@samm/core/diagnostics/catalogue.ts'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { asyncapiChecks } from '@samm/core/emit/asyncapi/options.ts'
import { diagramChecks } from '@samm/core/emit/diagram/options.ts'
import { docsChecks } from '@samm/core/emit/docs/options.ts'
import { openapiChecks } from '@samm/core/emit/openapi/options.ts'
import {
  aBoolean,
  anObject,
  anyOf,
  checkOptions,
  isRecord,
  oneOf,
  oneOrSeveral,
  type Check,
  type Checks,
} from '@samm/core/diagnostics/option-checks.ts'
import { sampleChecks } from '@samm/core/emit/sample/options.ts'
import { schemaChecks } from '@samm/core/emit/schema/options.ts'
import { typesChecks } from '@samm/core/emit/types/options.ts'
import { validatorChecks } from '@samm/core/emit/validator/options.ts'
import type { ArtifactKind, Options } from '../options.ts'

const emitterChecks: Readonly<Record<ArtifactKind, object>> = {
  types: typesChecks,
  validator: validatorChecks,
  schema: schemaChecks,
  sample: sampleChecks,
  openapi: openapiChecks,
  asyncapi: asyncapiChecks,
  docs: docsChecks,
  diagram: diagramChecks,
  aas: aasChecks,
}

export const artifactKinds = Object.keys(emitterChecks) as readonly ArtifactKind[]

const isText = (value: unknown): boolean =>
  typeof value === 'string' && value !== '' && !value.includes('\0')
const aPath: Check = { expects: 'a path', test: isText }
const aPattern: Check = { expects: 'a pattern', test: isText }

// A tag becomes part of a file's name, so it must hold nothing else.
const isLanguageTag = (value: unknown): boolean =>
  typeof value === 'string' && /^[a-z]{2,8}(-[a-z0-9]{1,8})*$/i.test(value)

const isResolver = (value: unknown): boolean =>
  typeof value === 'function' ||
  (isRecord(value) && (typeof value.list === 'function' || typeof value.resolve === 'function'))

const optionChecks: Checks<Options> = {
  models: oneOrSeveral({ expects: 'a path or the name of a package', test: isText }),
  include: oneOrSeveral(aPattern),
  exclude: oneOrSeveral(aPattern),
  resolvers: {
    expects: 'a list of functions or resolution strategies',
    test: (value) => Array.isArray(value) && value.every(isResolver),
  },
  emit: { expects: 'an object, such as { "schema": true }', test: isRecord },
  outDir: aPath,
  dts: anyOf(
    {
      expects: 'a path that ends in .d.ts',
      test: (value) => isText(value) && String(value).endsWith('.d.ts'),
    },
    aBoolean,
  ),
  languages: anyOf(oneOf('all'), {
    expects: 'a list of language tags',
    test: (value) => Array.isArray(value) && value.every(isLanguageTag),
  }),
  shapes: oneOrSeveral(aPath),
  rules: anObject,
  strict: aBoolean,
  nullable: aBoolean,
  cache: anyOf(aPath, aBoolean),
}

const forEachKey = (keys: readonly string[], check: Check): Record<string, Check> =>
  Object.fromEntries(keys.map((key) => [key, check]))

function checkEmit(emit: Record<string, unknown>): Diagnostic[] {
  const ofEmitters = artifactKinds.flatMap((kind) =>
    isRecord(emit[kind])
      ? checkOptions(emit[kind], { ...emitterChecks[kind] }, `emit.${kind}.`)
      : [],
  )
  return [
    ...checkOptions(emit, forEachKey(artifactKinds, anyOf(aBoolean, anObject)), 'emit.'),
    ...ofEmitters,
  ]
}

function checkRules(rules: Record<string, unknown>): Diagnostic[] {
  const known = Object.entries(catalogue).flatMap(([name, { code }]) => [name, code])
  return checkOptions(rules, forEachKey(known, oneOf('error', 'warning', 'off')), 'rules.')
}

/** Every unknown key and wrong value, at any depth. */
export function faultsOf(options: unknown): Diagnostic[] {
  if (Array.isArray(options)) return [diagnostic('options-not-object', { actual: 'a list' })]
  if (!isRecord(options))
    return [
      diagnostic('options-not-object', {
        actual: typeof options === 'function' ? 'a function' : String(options),
      }),
    ]
  return [
    ...checkOptions(options, optionChecks),
    ...(isRecord(options.emit) ? checkEmit(options.emit) : []),
    ...(isRecord(options.rules) ? checkRules(options.rules) : []),
  ]
}
