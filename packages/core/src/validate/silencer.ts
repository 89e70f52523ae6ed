import { catalogue } from '../diagnostics/catalogue.ts'
import {
  blocksBuild,
  diagnostic,
  type Diagnostic,
  type DiagnosticOf,
} from '../diagnostics/diagnostic.ts'
import { conventionRules } from '../diagnostics/rules/conventions.ts'
import { loadingRules } from '../diagnostics/rules/loading.ts'
import { meaningRules } from '../diagnostics/rules/meaning.ts'
import { patternRules } from '../diagnostics/rules/patterns.ts'
import { catenaXRules } from '../diagnostics/rules/review.ts'
import { structureRules } from '../diagnostics/rules/structure.ts'
import { valueRules } from '../diagnostics/rules/values.ts'
import { nearest } from '../diagnostics/suggest.ts'
import type { Document } from '../migrate/graph.ts'
import {
  IGNORE_HERE,
  IGNORE_IN_FILE,
  type IgnoreComment,
  type IgnoredName,
} from '../parse/ignore-comments.ts'
import { lineAt } from '../parse/lines.ts'
import { namesAndCodesOf } from './rule-settings.ts'

const KEYWORDS = [IGNORE_HERE, IGNORE_IN_FILE]
const KNOWN_NAMES = new Set(namesAndCodesOf(catalogue))

const hasKnownKeyword = ({ keyword }: IgnoreComment): boolean => KEYWORDS.includes(keyword)

function checkComment(comment: IgnoreComment): Diagnostic[] {
  const { keyword, names, location } = comment
  if (!hasKnownKeyword(comment)) {
    const fault = `starts with "${keyword}", and not with ${KEYWORDS.join(' or ')}`
    return [diagnostic('invalid-ignore', { fault }, location)]
  }
  if (!names.length) return [diagnostic('invalid-ignore', { fault: 'names no rule' }, location)]
  return names
    .filter(({ name }) => !KNOWN_NAMES.has(name))
    .map(({ name, location }) => {
      const [suggestion] = nearest(name, KNOWN_NAMES)
      const fault = `names "${name}", which is neither a rule nor a code`
      return diagnostic('invalid-ignore', { fault, suggestion }, location)
    })
}

export const checkIgnoreComments = ({ ignoreComments = [] }: Document): Diagnostic[] =>
  ignoreComments.flatMap(checkComment)

/** Which of the optional checks a validation has run. */
interface ChecksRun {
  readonly preset: boolean
  readonly shapes: boolean
}

/** A comment for any other rule, such as an emitter's, may well be needed elsewhere. */
function namesCheckedBy({ preset, shapes }: ChecksRun): Set<string> {
  const rules = {
    ...loadingRules,
    ...structureRules,
    ...meaningRules,
    ...valueRules,
    ...patternRules,
    ...conventionRules,
    ...(preset && catenaXRules),
  }
  const names = new Set(namesAndCodesOf(rules))
  // The first depends on the speed of the machine, and the second on the Aspect that is checked.
  names.delete('slow-pattern')
  names.delete('required-recursion')
  if (!shapes) {
    names.delete('shape-violation')
    names.delete(conventionRules['shape-violation'].code)
  }
  return names
}

/** An emitter's diagnostic has no line, but may name an element. */
function lineOf({ line, element }: Diagnostic, document: Document): number {
  if (line !== undefined) return line
  const node = document.named.get(element ?? '')
  return node ? lineAt(document.lineStarts, node.start) : 1
}

/** Applies the `samm-ignore` comments, and remembers which of them were of use. */
export class Silencer {
  readonly #documentOf: (fault: Diagnostic) => Document | undefined
  readonly #used = new Set<IgnoredName>()
  /** Those that name a fault which blocks a build. */
  readonly #refused = new Set<IgnoredName>()

  constructor(documentOf: (fault: Diagnostic) => Document | undefined) {
    this.#documentOf = documentOf
  }

  /** The diagnostics that no comment silences. */
  filter(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.filter((fault) => {
      const names = this.#findNamesOf(fault)
      const blocks = blocksBuild(fault)
      for (const name of names) (blocks ? this.#refused : this.#used).add(name)
      return blocks || !names.length
    })
  }

  /** Call it after all the diagnostics of the document have passed `filter`. */
  findUnused({ ignoreComments }: Document, checks: ChecksRun): DiagnosticOf<'unused-ignore'>[] {
    if (!ignoreComments) return []
    const checked = namesCheckedBy(checks)
    return ignoreComments
      .filter(hasKnownKeyword)
      .flatMap(({ names }) => names)
      .filter((each) => checked.has(each.name) && !this.#used.has(each))
      .map((each) => {
        const data = { name: each.name, isBlocking: this.#refused.has(each) }
        return diagnostic('unused-ignore', data, each.location) as DiagnosticOf<'unused-ignore'>
      })
  }

  #findNamesOf(fault: Diagnostic): IgnoredName[] {
    const document = this.#documentOf(fault)
    if (!document?.ignoreComments) return []
    const line = lineOf(fault, document)
    return document.ignoreComments
      .filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine)
      .filter(hasKnownKeyword)
      .flatMap(({ names }) => names)
      .filter(({ name }) => name === fault.rule || name === fault.code)
  }
}
