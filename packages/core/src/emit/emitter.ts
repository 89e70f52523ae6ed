import { requireAspect } from '../diagnostics/arguments.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Aspect } from '../model/elements.ts'
import { languagesOf } from '../model/text.ts'
import { stringifyExactJson } from '../payload/exact-json.ts'
import { readUrn, type ModelUrn } from '../urn/urn.ts'

export interface OutputFile {
  /** Relative to the output folder, with `/`. */
  readonly path: string
  readonly content: string | Uint8Array
}

export interface EmitResult {
  readonly files: readonly OutputFile[]
  /** An error among them means that the artifact could not be made. */
  readonly diagnostics: readonly Diagnostic[]
}

/** The options that all emitters share. */
export interface CommonOptions {
  /** The languages of names and descriptions. Default: `['en']`. */
  readonly languages?: readonly string[] | 'all'
  /** An optional Property may also be `null`. Default: `false`. */
  readonly nullable?: boolean
}

/** The parts of an Aspect's URN. Only one that was made in code can throw: loading checks it. */
export function urnOf(aspect: Aspect): ModelUrn {
  requireAspect(aspect)
  const urn = readUrn(aspect.urn)
  if (typeof urn === 'string') throw new TypeError(`${aspect.urn} is no Aspect URN: ${urn}.`)
  return urn
}

/** `<namespace>/<version>/<Name>`, which every artifact's path starts with. */
export function stemOf(aspect: Aspect): string {
  const { namespace, version, name } = urnOf(aspect)
  return `${namespace}/${version}/${name}`
}

/** The chosen languages. Never empty. */
export function languagesFor(aspect: Aspect, { languages }: CommonOptions): readonly string[] {
  if (languages === 'all') return languagesOf(aspect)
  return languages?.length ? [...new Set(languages)] : ['en']
}

/** The stem for each chosen language. Those after the first get their tag, as in `Movement.de`. */
export const stemsByLanguage = (
  aspect: Aspect,
  options: CommonOptions,
): { language: string; stem: string }[] =>
  languagesFor(aspect, options).map((language, index) => ({
    language,
    stem: index ? `${stemOf(aspect)}.${language}` : stemOf(aspect),
  }))

/** A `format` option as a list. */
export const formatsOf = <Format extends string>(
  format: Format | readonly Format[],
): readonly Format[] => (typeof format === 'string' ? [format] : [...new Set(format)])

export const jsonText = (value: unknown): string => `${stringifyExactJson(value, 2)}\n`
