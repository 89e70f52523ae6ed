import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { nearest } from '@samm/core/diagnostics/suggest.ts'
import { compareVersions, type ModelUrn } from '@samm/core/urn/urn.ts'

export const SCHEME = 'aspect:'

export interface Specifier {
  readonly namespace?: string
  readonly version?: string
  readonly name: string
  readonly suffix?: string
}

/** What names an Aspect. */
export type AspectName = Pick<ModelUrn, 'namespace' | 'version' | 'name'>

export interface Named {
  readonly urn: AspectName
}

/**
 * `<namespace>/<version>/<Name>`: the full specifier without its scheme, and the start of every
 * artifact's path.
 */
export const idOf = ({ namespace, version, name }: AspectName): string =>
  `${namespace}/${version}/${name}`

/** The Aspect that an id, or the path of an artifact, belongs to. */
export function ownerOf(path: string): AspectName | undefined {
  const [, namespace, version = '', name = ''] = /^([^/]+)\/([^/]+)\/([^/.]+)/.exec(path) ?? []
  return namespace ? { namespace, version, name } : undefined
}

const NAME = String.raw`(?<name>[\p{L}_][\p{L}\p{N}_-]*)`
const VERSION = String.raw`(?<version>\d+\.\d+\.\d+)`
const SUFFIX = String.raw`(?:/(?<suffix>[a-zA-Z][^/]*))?`
const FORMS = [`${NAME}(?:@${VERSION})?`, String.raw`(?<namespace>[\w.-]+)/${VERSION}/${NAME}`].map(
  (form) => new RegExp(`^${SCHEME}${form}${SUFFIX}$`, 'u'),
)

/** `suffixes` are those of the project's emitters. */
export function parseSpecifier(specifier: string, suffixes: readonly string[]): Result<Specifier> {
  const parts = FORMS.map((form) => form.exec(specifier)?.groups).find(Boolean)
  if (!parts) return failure([diagnostic('invalid-specifier', { specifier })])
  const { namespace, version, name = '', suffix } = parts
  if (suffix === undefined || suffixes.includes(suffix))
    return success({ namespace, version, name, suffix })
  return failure([
    diagnostic('unknown-suffix', {
      specifier,
      suffix,
      known: [...suffixes],
      suggestion: nearest(suffix, suffixes)[0],
    }),
  ])
}

export const fits = ({ namespace, version, name }: Specifier, aspect: AspectName): boolean =>
  name === aspect.name &&
  (version ?? aspect.version) === aspect.version &&
  (namespace ?? aspect.namespace) === aspect.namespace

export const fullSpecifier = ({ urn }: Named): string => SCHEME + idOf(urn)

/**
 * The highest version among the Aspects that fit, or the fault when they lie in several namespaces.
 * Nothing when none fits.
 */
export function choose<Entry extends Named>(
  wanted: Specifier,
  aspects: readonly Entry[],
): Entry | Diagnostic | undefined {
  const fitting = aspects
    .filter(({ urn }) => fits(wanted, urn))
    .sort((a, b) => compareVersions(b.urn.version, a.urn.version))
  const namespaces = new Set(fitting.map(({ urn }) => urn.namespace))
  if (namespaces.size <= 1) return fitting[0]
  const suffix = wanted.suffix ? `/${wanted.suffix}` : ''
  return diagnostic('ambiguous-aspect', {
    name: wanted.name,
    specifiers: fitting.map((entry) => fullSpecifier(entry) + suffix).sort(),
  })
}
