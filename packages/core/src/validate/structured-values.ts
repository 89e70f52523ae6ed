import { counted } from '../diagnostics/counted.ts'
import { itemsOf, literalOf, objectOf, type LiteralTerm, type Term } from '../migrate/graph.ts'
import { execute } from '../payload/pattern.ts'
import type { Pattern } from '../payload/shape.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import {
  baseOf,
  declaredTypeOf,
  isScalarType,
  isTextualType,
  reportUnfitDataType,
  showType,
} from './data-types.ts'
import { checkPattern } from './patterns.ts'
import type { Scope } from './scope.ts'
import { reportSlowPattern } from './slow-pattern.ts'

export function checkStructuredValue(scope: Scope): void {
  const { node, linker } = scope
  const type = declaredTypeOf(node, linker)
  if (type && !isTextualType(type))
    reportUnfitDataType(scope, type, 'a type whose values are strings')
  checkHasProperty(scope)
  const elements = itemsOf(node, sammC.elements)
  for (const term of elements) checkPart(scope, term)
  const rule = literalOf(node, sammC.deconstructionRule)
  if (rule) checkRule(scope, rule, elements)
}

function checkHasProperty(scope: Scope): void {
  const { node, subject } = scope
  const list = objectOf(node, sammC.elements)
  if (list?.kind !== 'list') return
  if (!list.items.length) {
    scope.report('empty-list', { subject, attribute: 'samm-c:elements', blocks: false }, list)
  } else if (list.items.every(({ kind }) => kind === 'literal')) {
    const missing = 'a Property among its elements'
    scope.report('missing-part', { subject, missing, blocks: false }, list)
  }
}

function checkPart(scope: Scope, term: Term): void {
  const { linker, subject } = scope
  const property = linker.nodeOf(term)
  if (!property || !linker.is(property, 'Property')) return
  const base = baseOf(linker.follow(property, samm.characteristic), linker)
  const kind = base && linker.kindOf(base)
  if (kind && linker.is(base, 'Collection', 'Either', 'StructuredValue')) {
    return scope.report('unfit-part', { subject, property: scope.show(term), kind }, term)
  }
  const type = declaredTypeOf(base, linker)
  if (!type || isScalarType(type)) return
  const actual = `${scope.show(term)}, which is a ${showType(scope, type)}`
  scope.report('unfit-data-type', { subject, expected: 'parts with a scalar type', actual }, term)
}

interface Example {
  readonly text: string
  /** The example of each Property. */
  readonly parts: readonly string[]
}

/** The value that the examples of the Properties make. Nothing, unless each has one. */
function joinExamples({ linker }: Scope, elements: readonly Term[]): Example | undefined {
  let text = ''
  const parts: string[] = []
  for (const term of elements) {
    if (term.kind === 'literal') {
      text += term.value
      continue
    }
    const property = linker.nodeOf(term)
    const example = property && literalOf(property, samm.exampleValue)
    if (!example) return undefined
    text += example.value
    parts.push(example.value)
  }
  return parts.length ? { text, parts } : undefined
}

/**
 * Joins the examples of the parts, takes the result apart by the rule, and expects the examples
 * back.
 */
function checkRule(scope: Scope, rule: LiteralTerm, elements: readonly Term[]): void {
  const pattern = checkPattern(scope, rule)
  const example = joinExamples(scope, elements)
  if (!pattern) return
  if (!example) return checkGroupCount(scope, rule, pattern, elements)
  const match = execute(pattern, example.text)
  if (match === 'timeout') return reportSlowPattern(scope, rule)
  const reason = whyNotDeconstructed(match, example)
  if (reason) scope.report('unfit-deconstruction', { subject: scope.subject, reason }, rule)
}

/** An added empty alternative always matches, and a match lists every group. */
const countGroups = ({ source, flags }: Pattern): number =>
  (new RegExp(`|${source}`, flags).exec('')?.length ?? 1) - 1

const describeCounts = (groups: number, properties: number): string =>
  `has ${counted(groups, 'group')} for ${properties} ${properties === 1 ? 'Property' : 'Properties'}`

/** Without examples, ESMF does not look at the rule. */
function checkGroupCount(
  scope: Scope,
  rule: LiteralTerm,
  pattern: Pattern,
  elements: readonly Term[],
): void {
  const properties = elements.filter(({ kind }) => kind !== 'literal').length
  const groups = countGroups(pattern)
  if (properties === 0 || groups === properties) return
  const data = { subject: scope.subject, reason: describeCounts(groups, properties) }
  scope.reportBeyondEsmf('unfit-deconstruction', data, rule)
}

function whyNotDeconstructed(
  match: RegExpExecArray | null,
  { text, parts }: Example,
): string | undefined {
  if (!match)
    return `does not match ${JSON.stringify(text)}, which the examples of its elements make`
  const groups = match.slice(1)
  if (groups.length !== parts.length) return describeCounts(groups.length, parts.length)
  const index = groups.findIndex((group, each) => group !== parts[each])
  if (index < 0) return undefined
  const actual = JSON.stringify(groups[index] ?? '')
  return `gives ${actual} as group ${index + 1}, but the example is ${JSON.stringify(parts[index])}`
}
