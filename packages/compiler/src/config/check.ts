import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import {
  aBoolean,
  aListOf,
  anObject,
  anyOf,
  checkOptions,
  isRecord,
  oneOf,
  oneOrSeveral,
  type Check,
  type Checks,
} from '@samm/core/diagnostics/option-checks.ts'
import { commonChecks } from '@samm/core/emit/checked.ts'
import type { Emitter } from '@samm/core/emit/definition.ts'
import { PRESETS } from '@samm/core/load/library.ts'
import { checkRuleSettings } from '@samm/core/validate/rule-settings.ts'
import type { Options } from '../options.ts'
import { checkDefinitions, checkDuplicates, checkNeeds } from './check-emitters.ts'

const isText = (value: unknown): boolean =>
  typeof value === 'string' && value !== '' && !value.includes('\0')
const aPath: Check = { expects: 'a path', test: isText }
const aPattern: Check = { expects: 'a pattern', test: isText }
const aDeclarationsPath: Check = {
  expects: 'a path that ends in .d.ts',
  test: (value) => isText(value) && String(value).endsWith('.d.ts'),
}

function isResolver(value: unknown): boolean {
  if (!isRecord(value)) return typeof value === 'function'
  return typeof value.list === 'function' || typeof value.resolve === 'function'
}

const optionChecks: Checks<Options> = {
  ...commonChecks,
  models: oneOrSeveral({ expects: 'a path or the name of a package', test: isText }),
  include: oneOrSeveral(aPattern),
  exclude: oneOrSeveral(aPattern),
  resolvers: aListOf('a list of functions or resolution strategies', isResolver),
  emitters: aListOf('a list of emitters, as defineEmitter makes them', isRecord),
  emit: { expects: 'an object, such as { "schema": true }', test: isRecord },
  outDir: aPath,
  dts: anyOf(aDeclarationsPath, aBoolean),
  modules: anyOf(aPath, aBoolean),
  shapes: oneOrSeveral(aPath),
  rules: anObject,
  preset: oneOf(...PRESETS),
  strict: aBoolean,
  cache: anyOf(aPath, aBoolean),
}

const forEachKey = (keys: readonly string[], check: Check): Record<string, Check> =>
  Object.fromEntries(keys.map((key) => [key, check]))

function checkEmit(emit: Record<string, unknown>, emitters: readonly Emitter[]): Diagnostic[] {
  const names = emitters.map(({ name }) => name)
  const ofKeys = checkOptions(emit, forEachKey(names, anyOf(aBoolean, anObject)), 'emit.')
  const ofEmitters = emitters.flatMap(({ name, options }) => {
    const given = emit[name]
    return options && isRecord(given) ? checkOptions(given, { ...options }, `emit.${name}.`) : []
  })
  return [...ofKeys, ...ofEmitters]
}

function describeNonObject(value: unknown): string {
  if (Array.isArray(value)) return 'a list'
  return typeof value === 'function' ? 'a function' : String(value)
}

/** The faults that keep us from knowing which emitters there are, and so what `emit` may hold. */
export function checkEmitters(options: unknown): Diagnostic[] {
  if (!isRecord(options))
    return [diagnostic('options-not-object', { actual: describeNonObject(options) })]
  const { emitters = [] } = options
  const ofList = checkOptions({ emitters }, optionChecks)
  if (ofList.length) return ofList
  const ofEach = checkDefinitions(emitters as Record<string, unknown>[])
  return ofEach.length ? ofEach : checkDuplicates(emitters as Emitter[])
}

/** Every unknown key and wrong value, at any depth. `emitters` are all that the project has. */
export function checkAllOptions(options: Options, emitters: readonly Emitter[]): Diagnostic[] {
  const { emit, rules } = options
  return [
    ...checkOptions(options, optionChecks),
    ...checkNeeds(options.emitters ?? [], emitters),
    ...(isRecord(emit) ? checkEmit(emit, emitters) : []),
    ...(isRecord(rules) ? checkRuleSettings(rules) : []),
  ]
}
