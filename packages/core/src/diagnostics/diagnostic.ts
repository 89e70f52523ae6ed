import { catalogue } from './catalogue.ts'
import { compareText } from './compare-text.ts'
import { printable } from './printable.ts'
import type { Rule, Severity } from './rule.ts'

/** A stretch of a file. Lines and columns start at 1, and the end is exclusive. */
export interface Location {
  readonly path: string
  readonly line: number
  readonly column: number
  readonly endLine?: number
  readonly endColumn?: number
  /** The URN of the element there, or of the named element around an anonymous one. */
  readonly element?: string
}

type Catalogue = typeof catalogue
export type RuleName = keyof Catalogue
export type DiagnosticCode = Catalogue[RuleName]['code']
export type DataOf<Name extends RuleName> = Parameters<Catalogue[Name]['message']>[0]

export interface DiagnosticOf<Name extends RuleName> extends Partial<Location> {
  /** Tells the kinds apart: a `switch` over it narrows `data`. */
  readonly rule: Name
  readonly code: Catalogue[Name]['code']
  readonly severity: Severity
  readonly message: string
  readonly hint?: string
  readonly data: DataOf<Name>
}

/** A fault in a model, a payload, a configuration or a call. It is plain JSON. */
export type Diagnostic = { [Name in RuleName]: DiagnosticOf<Name> }[RuleName]

export const ruleOf = (name: RuleName): Rule<never> => catalogue[name]

export function diagnostic<Name extends RuleName>(
  name: Name,
  data: DataOf<Name>,
  location: Partial<Location> = {},
): Diagnostic {
  const { code, severity, message, hint } = catalogue[name] as Rule<unknown>
  const advice = hint?.(data)
  return {
    rule: name,
    code,
    severity,
    message: printable(message(data)),
    ...(advice && { hint: printable(advice) }),
    ...location,
    data,
  } as Diagnostic
}

export function blocksBuild({ rule, data }: Diagnostic): boolean {
  const { blocks } = ruleOf(rule)
  return blocks === 'sometimes' ? (data as { blocks: boolean }).blocks : blocks === true
}

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error'

/** `Battery.ttl:14:1`, or as much of that as is known. */
export function formatLocation({ path, line, column }: Partial<Location>): string {
  const known = [path, line, column].filter((part) => part !== undefined)
  return printable(known.join(':'))
}

const compareLocations = (a: Partial<Location>, b: Partial<Location>): number =>
  compareText(a.path ?? '', b.path ?? '') ||
  (a.line ?? 0) - (b.line ?? 0) ||
  (a.column ?? 0) - (b.column ?? 0)

/**
 * Each diagnostic once, by file and place. A file that many Aspects use would otherwise report its
 * faults for each.
 */
export function inOrder(diagnostics: Iterable<Diagnostic>): Diagnostic[] {
  const unique = new Map<string, Diagnostic>()
  for (const each of diagnostics) {
    unique.set(`${each.path}:${each.line}:${each.column}:${each.rule}:${each.message}`, each)
  }
  return [...unique.values()].sort(compareLocations)
}
