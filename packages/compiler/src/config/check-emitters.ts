import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import {
  aBoolean,
  aFunction,
  aListOf,
  anObject,
  aString,
  checkOptions,
  isRecord,
  oneOf,
  type Check,
  type Checks,
} from '@samm/core/diagnostics/option-checks.ts'
import type { Emitter, EmitterIndex, EmitterModule } from '@samm/core/emit/definition.ts'
import { builtInEmitters, isBuiltIn, suffixOf } from '../emitters/built-in.ts'

const matching = (expects: string, pattern: RegExp): Check => ({
  expects,
  test: (value) => typeof value === 'string' && pattern.test(value),
})

// It has to fit into `--emit a,b` and into a specifier.
const aName = matching('a name of letters, digits, "-" and "_"', /^[a-z][\w-]*$/i)

const isCheck = (value: unknown): boolean =>
  isRecord(value) && aString.test(value.expects) && aFunction.test(value.test)

const isEnding = ([ending, label]: [string, unknown]): boolean =>
  /^\.[\w.-]+\/?$/.test(ending) && (label === false || aString.test(label))

const emitterChecks: Checks<Emitter> = {
  name: aName,
  emit: aFunction,
  options: {
    expects: 'an object with { expects, test } for each option',
    test: (value) => isRecord(value) && Object.values(value).every(isCheck),
  },
  endings: {
    expects: 'an object with a label or false for each ending, such as { ".zod.js": "Zod" }',
    test: (value) => isRecord(value) && Object.entries(value).every(isEnding),
  },
  needs: aListOf('a list of names of emitters', aName.test),
  runsLast: aBoolean,
  module: anObject,
  index: anObject,
  inputs: aFunction,
  namedAspects: aFunction,
  cacheKey: aFunction,
}

const moduleChecks: Checks<EmitterModule> = {
  suffix: aName,
  content: oneOf('json', 'text', 'code'),
  options: anObject,
  type: aFunction,
  declarations: aFunction,
}

const indexChecks: Checks<EmitterIndex> = {
  path: matching('the name of a file, without a folder', /^\w[\w.-]*$/),
  entry: aFunction,
  render: aFunction,
}

function checkPart(
  part: unknown,
  checks: Readonly<Record<string, Check>>,
  required: readonly string[],
  within: string,
): Diagnostic[] {
  if (!isRecord(part)) return []
  const missing = Object.entries(checks)
    .filter(([key]) => required.includes(key) && part[key] === undefined)
    .map(([key, { expects }]) =>
      diagnostic('invalid-option', { option: within + key, expected: expects, actual: 'missing' }),
    )
  return [...missing, ...checkOptions(part, checks, within)]
}

/** The faults in the form of each of the user's emitters. */
export function checkDefinitions(emitters: readonly Record<string, unknown>[]): Diagnostic[] {
  return emitters.flatMap((emitter, position) => {
    const within = `emitters[${position}].`
    return [
      ...checkPart(emitter, emitterChecks, ['name', 'emit'], within),
      ...checkPart(emitter.module, moduleChecks, ['content'], `${within}module.`),
      ...checkPart(emitter.index, indexChecks, Object.keys(indexChecks), `${within}index.`),
    ]
  })
}

/** No two emitters share a name or a suffix. */
export function checkDuplicates(own: readonly Emitter[]): Diagnostic[] {
  const all: readonly Emitter[] = [...builtInEmitters, ...own]
  return own.flatMap((emitter, position) => {
    const earlier = all.slice(0, builtInEmitters.length + position)
    const sameName = earlier.find(({ name }) => name === emitter.name)
    if (sameName) {
      const builtIn = isBuiltIn(sameName)
      return diagnostic('duplicate-emitter', { what: 'name', name: emitter.name, builtIn })
    }
    const suffix = suffixOf(emitter)
    const sameSuffix = earlier.find((other) => suffixOf(other) === suffix)
    if (!suffix || !sameSuffix) return []
    const builtIn = isBuiltIn(sameSuffix)
    return diagnostic('duplicate-emitter', { what: 'suffix', name: suffix, builtIn })
  })
}

/** Each emitter that one of `own` needs is among `all`. */
export function checkNeeds(own: readonly Emitter[], all: readonly Emitter[]): Diagnostic[] {
  const names = oneOf(...all.map(({ name }) => name))
  const checks = { needs: aListOf(`a list of ${names.expects}`, names.test) }
  return own.flatMap(({ needs }, position) =>
    checkOptions({ needs }, checks, `emitters[${position}].`),
  )
}
