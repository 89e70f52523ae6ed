// The option `rules`: its form, its checks, and what it says of one diagnostic.
import { loadPicomatch } from '@samm/host/libraries.cjs'
import { getOrCreate } from '../common/maps.ts'
import { catalogue } from '../diagnostics/catalogue.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { shownPath } from '../diagnostics/format.ts'
import { checkOptions, isRecord, oneOf } from '../diagnostics/option-checks.ts'
import type { Severity } from '../diagnostics/rule.ts'

type Levels = Readonly<Record<string, Severity | 'off'>>

/**
 * A severity by code or by rule name. A key whose value is an object is a path or a glob, and the
 * object holds for the files that it matches.
 */
export type RuleSettings = Readonly<Record<string, Severity | 'off' | Levels>>

export interface RuleOptions {
  readonly rules?: RuleSettings
  /** Where the paths in `rules` start. Default: the working directory. */
  readonly root?: string
}

export const namesAndCodesOf = (rules: Readonly<Record<string, { code: string }>>): string[] =>
  Object.entries(rules).flatMap(([name, { code }]) => [name, code])

export function checkRuleSettings(rules: object): Diagnostic[] {
  const level = oneOf('error', 'warning', 'off')
  const checks = Object.fromEntries(namesAndCodesOf(catalogue).map((name) => [name, level]))
  return Object.entries(rules).flatMap(([key, value]) => {
    const isPath = isRecord(value) && key !== '' && !Object.hasOwn(checks, key)
    if (isPath) return checkOptions(value, checks, `rules.${key}.`)
    return checkOptions({ [key]: value }, checks, 'rules.')
  })
}

const matchers = new Map<string, (path: string) => boolean>()

function matcherOf(pattern: string): (path: string) => boolean {
  const glob = pattern.replaceAll('\\', '/').replace(/\/$/, '')
  if (glob === '.' || glob === '') return () => true
  // A folder stands for all that is in it.
  return loadPicomatch()([glob, `${glob}/**`], { dot: true })
}

export function matchesPath(pattern: string, path: string, root = '.'): boolean {
  const isMatch = getOrCreate(matchers, pattern, () => matcherOf(pattern))
  const relative = shownPath(path, root).replaceAll('\\', '/')
  // A `**` does not match `..`, so the absolute path stands in for a file outside the root.
  const isOutside = relative.startsWith('../')
  return isMatch(relative) || (isOutside && isMatch(path.replaceAll('\\', '/')))
}

/** The entries of `rules` that hold only for some files. */
export const listPathRules = (rules: RuleSettings): [pattern: string, levels: Levels][] =>
  Object.entries(rules).filter((entry): entry is [string, Levels] => isRecord(entry[1]))

/** A rule's name is more exact than its code, and wins. */
function levelIn(levels: RuleSettings, { rule, code }: Diagnostic): Severity | 'off' | undefined {
  return [levels[rule], levels[code]].find((level) => typeof level === 'string')
}

/** The last path that matches and names the diagnostic wins, and then the general setting. */
export function chosenFor(
  diagnostic: Diagnostic,
  { rules = {}, root }: RuleOptions,
): Severity | 'off' | undefined {
  const { path } = diagnostic
  const forPath = listPathRules(rules).findLast(
    ([pattern, levels]) => path && levelIn(levels, diagnostic) && matchesPath(pattern, path, root),
  )
  return levelIn(forPath?.[1] ?? rules, diagnostic)
}
