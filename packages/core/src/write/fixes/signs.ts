import type { DiagnosticOf } from '../../diagnostics/diagnostic.ts'
import type { Pair, TurtleTree } from '../../parse/syntax.ts'
import { parseTolerantly } from '../../parse/turtle.ts'
import { applyEdits, type Edit } from '../edits.ts'
import { insertion, offsetOf, type FaultyFile, type Fix } from './fix.ts'
import { blockAt } from './places.ts'

/** A dot before an empty line, or before a type. */
const STARTS_OWN_ELEMENT = /^\.(?:[ \t]*(?:\r\n|\r(?!\n)|\n)){2}|^\.(?:\s|#.*\s)*a\s/

/** A "." for a ";", and the like. */
export function fixSign({ path, tree }: FaultyFile, fault: DiagnosticOf<'syntax'>): Fix[] {
  const { repair } = fault.data
  if (!repair) return []
  const { line, sign, inPlaceOf } = repair
  const start = offsetOf(tree, repair)
  const edit = { start, end: start + inPlaceOf.length, text: inPlaceOf ? sign : ` ${sign}` }
  const title = inPlaceOf ? `Change "${inPlaceOf}" to "${sign}"` : `Add "${sign}"`

  const { errors } = parseTolerantly(applyEdits(tree.text, [edit]), path)
  const isStillFaulty = errors.some(
    (error) => error.rule === 'syntax' && isBetween(error.line, line, fault.line),
  )
  const isSafe = !isStillFaulty && !mayJoinTwoElements(tree, edit)
  return [{ title: `${title} on line ${line}`, edits: [edit], isSafe }]
}

const isBetween = (line = 0, first: number, last = first): boolean => first <= line && line <= last

/** Attributes that the element already has are likely another element's, whose name is lost. */
function mayJoinTwoElements(tree: TurtleTree, { start }: Edit): boolean {
  if (tree.text[start] !== '.') return false
  if (STARTS_OWN_ELEMENT.test(tree.text.slice(start))) return true
  const pairs = blockAt(tree, start)?.pairs ?? []
  const before = new Set(pairs.filter(({ predicate }) => predicate.start < start).map(keyOf))
  return pairs.some((pair) => pair.predicate.start > start && before.has(keyOf(pair)))
}

/** A text may be given once for each language. */
const keyOf = ({ predicate, objects: [value] }: Pair): string =>
  value?.kind === 'literal' ? `${predicate.iri}@${value.language}` : predicate.iri

export function fixMissingDot({ tree }: FaultyFile, fault: DiagnosticOf<'missing-dot'>): Fix[] {
  const end = offsetOf(tree, { line: fault.endLine, column: fault.endColumn })
  return [
    { title: `Add "." on line ${fault.endLine}`, edits: [insertion(end, ' .')], isSafe: true },
  ]
}
