import type { Emitter } from '@samm/core/emit/definition.ts'
import type { CommonOptions } from '@samm/core/emit/emitter.ts'
import { randomUUID } from 'node:crypto'
import { hashOfValue } from '../config/hash.ts'
import { isBuiltIn, suffixOf } from './built-in.ts'
import { readInputs, type Inputs } from './inputs.ts'
import type { ModuleEmitter } from './module.ts'

/** An emitter with the options that a project gives it. */
export interface ConfiguredEmitter {
  readonly definition: Emitter
  /** Its own, and those that all emitters share. */
  readonly options: CommonOptions
  readonly inputs: Inputs
  /** Changes with its options, its inputs and its code, as far as we can see that. */
  readonly fingerprint: string
  /** For the cache. Where we cannot see all of its code, no other process has this key. */
  readonly key: string
}

/** The code of a user's emitter, as far as a configuration file shows it. */
export interface EmitterSource {
  /** Stands for the file and all that it imports. */
  readonly hash: string
  /** They can read something else, such as a template. */
  readonly readsMore: boolean
}

const identities = new WeakMap<Emitter, string>()

function identityOf(emitter: Emitter): string {
  const identity = identities.get(emitter) ?? randomUUID()
  identities.set(emitter, identity)
  return identity
}

/** `source` is missing for an emitter that is given inline. */
export function configureEmitter(
  definition: Emitter,
  options: CommonOptions,
  root: string,
  source?: EmitterSource,
): ConfiguredEmitter {
  const declared = definition.cacheKey?.(options)
  const inputs = readInputs(definition, options, root)
  // The cache adds our own version to every key.
  const code = isBuiltIn(definition) ? definition.name : [definition, source?.hash]
  const fingerprint = hashOfValue([code, options, declared, inputs.hashes])
  // The text of a function shows neither what it calls nor what it closes over.
  const isKnown = isBuiltIn(definition) || declared !== undefined || source?.readsMore === false
  const key = isKnown ? fingerprint : `${fingerprint} ${identityOf(definition)}`
  return { definition, options, inputs, fingerprint, key }
}

/** Those with a module, by its suffix. */
export function modulesOf(emitters: Iterable<ConfiguredEmitter>): Map<string, ModuleEmitter> {
  const modules = new Map<string, ModuleEmitter>()
  for (const emitter of emitters) {
    const { module } = emitter.definition
    const suffix = suffixOf(emitter.definition)
    if (module && suffix) modules.set(suffix, { ...emitter, module, suffix })
  }
  return modules
}
