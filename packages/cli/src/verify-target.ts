import { resolve } from 'node:path'
import { findAspect, whyMissing } from '@samm/compiler/lookup.ts'
import type { Project } from '@samm/compiler/project.ts'
import { idOf, parseSpecifier, SCHEME } from '@samm/compiler/specifier.ts'
import { failure, type Result } from '@samm/core/diagnostics/result.ts'
import type { AspectValidator } from '@samm/core/emit/validator/index.ts'
import { loadAspect } from '@samm/node/load.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import type { Validator } from '@samm/runtime/validation.ts'
import { ConfigError, unknownName, UsageError } from './command.ts'

// What `sammc verify` checks payloads against: an Aspect, or one of its Operations or Events.

export const isTurtleFile = (name: string): boolean => /\.ttl$/i.test(name)

function toSpecifier(name: string): string {
  if (name.startsWith(SCHEME)) return name
  const urn = tryUrn(name)
  return SCHEME + (urn ? idOf(urn) : name)
}

/** Fails for a faulty model, and throws where the call names no Aspect. */
export async function loadNamedAspect(name: string, project: Project): Promise<Result<Aspect>> {
  if (isTurtleFile(name)) {
    const { resolvers, root, rules, preset, strict } = project.settings
    const options = { models: project.strategies, resolvers, root, rules, preset, strict }
    return loadAspect({ file: resolve(name) }, options)
  }
  const specifier = toSpecifier(name)
  const wanted = parseSpecifier(specifier, [...project.settings.suffixes.keys()])
  if (!wanted.ok) throw new ConfigError(wanted.diagnostics)
  const entry = await findAspect(project, wanted.value)
  if (entry.value) return project.library.loadAspect(entry.value)
  const diagnostics = entry.ok ? whyMissing(project, wanted.value, specifier) : entry.diagnostics
  const isFaultInModel = diagnostics.some(({ line }) => line)
  if (isFaultInModel) return failure(diagnostics)
  throw new ConfigError(diagnostics)
}

function findMember<Member>(
  members: Readonly<Record<string, Member>>,
  kind: string,
  name: string,
): Member {
  const member = Object.hasOwn(members, name) ? members[name] : undefined
  if (member) return member
  const names = Object.keys(members)
  const otherwise = `It has ${names.join(', ') || 'none'}.`
  throw unknownName(`The Aspect has no ${kind} "${name}".`, name, names, otherwise)
}

interface MemberFlags {
  readonly input?: string
  readonly output?: string
  readonly event?: string
}

export function chooseValidator(
  all: Omit<AspectValidator, 'lenient'>,
  { input, output, event }: MemberFlags,
): Validator<unknown> {
  if (event) return findMember(all.events, 'Event', event)
  if (input) return findMember(all.operations, 'Operation', input).input
  if (!output) return all
  const validator = findMember(all.operations, 'Operation', output).output
  if (!validator) throw new UsageError(`The Operation "${output}" has no output.`)
  return validator
}
