// The new text of each file that takes part in a move.
import { migrateIri } from '../migrate/terms.ts'
import type { Block, TurtleTree } from '../parse/syntax.ts'
import { parseTurtle } from '../parse/turtle.ts'
import { SAMM } from '../vocabulary/namespaces.ts'
import { applyEdits, type Edit } from '../write/edits.ts'
import { lineEndOf } from '../write/fixes/places.ts'
import { spellIri } from '../write/spelling.ts'
import { FilePrefixes, prefixesOf } from './file-prefixes.ts'
import type { Renaming } from './renaming.ts'
import { blocksOf, irisOf, labelsOf, termsOf } from './syntax-walk.ts'
import { appendParagraphs, removeSpan, withOwnComments } from './text-layout.ts'

/** The statements about an element, and about the labelled blank nodes that those lead to. */
export function statementsAbout(tree: TurtleTree, iri: string): Block[] {
  const blocks = blocksOf(tree)
  const found = new Set(
    blocks.filter(({ subject }) => subject.kind === 'iri' && migrateIri(subject.iri) === iri),
  )
  for (const block of found) {
    const labels = labelsOf(block)
    for (const other of blocks) {
      if (other.subject.kind === 'label' && labels.includes(other.subject.label)) found.add(other)
    }
  }
  return blocks.filter((block) => found.has(block))
}

/** The comments at the top of a file, but for those that touch an element. */
export function headerOf(tree: TurtleTree): string {
  const [first] = tree.statements
  const next = first?.kind === 'block' ? withOwnComments(tree, first) : first
  return tree.text.slice(0, next?.start)
}

/** A file that has a header and a namespace, and no element yet. */
export function startFile(header: string, namespace: string, lineEnd: string): TurtleTree {
  const lines = /[^\r\n]$/.test(header) ? header + lineEnd : header
  return parseTurtle(`${lines}@prefix : ${spellIri(namespace)} .${lineEnd}`, '').unwrap()
}

function renameIn(blocks: readonly Block[], rename: Renaming, prefixes: FilePrefixes): Edit[] {
  return blocks.flatMap(irisOf).flatMap(({ iri, prefix, start, end }) => {
    const renamed = rename(iri)
    if (migrateIri(renamed) === migrateIri(iri)) return []
    return { start, end, text: prefix === undefined ? spellIri(renamed) : prefixes.spell(renamed) }
  })
}

/** Renames the references in a file, and takes out the statements that leave it. */
export function rewriteReferrer(
  tree: TurtleTree,
  rename: Renaming,
  leaving: readonly Block[] = [],
): string {
  const prefixes = new FilePrefixes(tree)
  const staying = blocksOf(tree).filter((block) => !leaving.includes(block))
  const renames = renameIn(staying, rename, prefixes)
  const removals = leaving.map((block) => removeSpan(tree, withOwnComments(tree, block)))
  // Two removals in a row may both claim the empty lines between them.
  const apart = removals.map((removal, index) => ({
    ...removal,
    start: Math.max(removal.start, removals[index - 1]?.end ?? 0),
  }))
  return applyEdits(tree.text, [prefixes.declarations(), ...renames, ...apart])
}

/** A `samm:curie` is read with the prefixes of its file. */
function declareForCuries(source: TurtleTree, block: Block, prefixes: FilePrefixes): void {
  for (const term of termsOf(block)) {
    if (term.kind !== 'literal' || migrateIri(term.datatype) !== `${SAMM}curie`) continue
    const declared = prefixesOf(source).findLast(({ prefix }) =>
      term.value.startsWith(`${prefix}:`),
    )
    if (declared) prefixes.declare(declared.prefix, declared.iri.iri)
  }
}

/** A statement with its comments, in the prefixes of another file. */
function carryOver(
  source: TurtleTree,
  block: Block,
  rename: Renaming,
  prefixes: FilePrefixes,
): string {
  const span = withOwnComments(source, block)
  declareForCuries(source, block, prefixes)
  const edits = irisOf(block).flatMap(({ iri, prefix, start, end }) => {
    if (source.text.slice(start, end) === 'a') return []
    const renamed = rename(iri)
    const wanted = renamed === iri ? prefix : undefined
    const text = prefix === undefined ? spellIri(renamed) : prefixes.spell(renamed, wanted)
    return { start, end, text }
  })
  return applyEdits(source.text.slice(0, span.end), edits).slice(span.start)
}

/** Renames the references in the target, and adds the statements of `source` at its end. */
export function rewriteTarget(
  target: TurtleTree,
  rename: Renaming,
  source: TurtleTree,
  arriving: readonly Block[],
): string {
  const prefixes = new FilePrefixes(target)
  const renames = renameIn(blocksOf(target), rename, prefixes)
  const paragraphs = arriving.map((block) => carryOver(source, block, rename, prefixes))
  const text = applyEdits(target.text, [prefixes.declarations(), ...renames])
  return appendParagraphs(text, paragraphs, lineEndOf(target))
}
