import { lineAt, skip, type Span } from '@samm/core/parse/lines.ts'
import { DIRECTIVES, isOneOf, type Token } from '@samm/core/parse/tokens.ts'
import { classNamed } from '@samm/core/vocabulary/classes.ts'
import { scalarIri, scalarNamed } from '@samm/core/vocabulary/datatypes.ts'
import { isBuiltIn, localNameOf } from '@samm/core/vocabulary/namespaces.ts'
import { SAMM_WORDS } from '@samm/core/vocabulary/words.ts'
import {
  SemanticTokensBuilder,
  SemanticTokenTypes,
  type SemanticTokens,
  type SemanticTokensLegend,
} from 'vscode-languageserver'
import { lookOf } from '../elements/kinds.ts'
import { kindOf, resolveIri } from '../elements/resolve.ts'
import type { Name } from '../text/names.ts'
import type { View } from '../view.ts'

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.values(SemanticTokenTypes),
  tokenModifiers: ['declaration', 'defaultLibrary'],
}

// The bits of the modifiers, in the order of the legend.
const DECLARATION = 1
const DEFAULT_LIBRARY = 2

interface Colouring extends Span {
  readonly type: SemanticTokenTypes
  readonly modifiers?: number
}

function typeOfWord(iri: string): SemanticTokenTypes | undefined {
  if (classNamed(iri)) return SemanticTokenTypes.class
  if (scalarNamed(iri)) return SemanticTokenTypes.type
  if (!SAMM_WORDS.has(iri)) return undefined
  const isAttribute = /^[a-z]/.test(localNameOf(iri))
  return isAttribute ? SemanticTokenTypes.keyword : SemanticTokenTypes.enumMember
}

/** A name has the colour of what it names. One that leads nowhere, such as a link, has none. */
async function colourName(name: Name, { draft, state }: View): Promise<Colouring | undefined> {
  const ofWord = typeOfWord(name.iri)
  if (ofWord) return { ...name, type: ofWord, modifiers: DEFAULT_LIBRARY }
  const node = await resolveIri(name.iri, draft.document, state)
  if (!node) return undefined
  const type = lookOf(kindOf(node)).token
  if (isBuiltIn(name.iri)) return { ...name, type, modifiers: DEFAULT_LIBRARY }
  const isDefinition = node.document === draft.document && node.start === name.start
  return { ...name, type, modifiers: isDefinition ? DECLARATION : 0 }
}

function typeOfToken(token: Token): SemanticTokenTypes | undefined {
  if (isOneOf(token, 'abbreviation', ...DIRECTIVES)) return SemanticTokenTypes.keyword
  if (token.type === 'prefix') return SemanticTokenTypes.namespace
  if (token.type !== 'literal') return undefined
  // The lexer gives the data type of a bare literal as its prefix.
  if (token.prefix === scalarIri('boolean')) return SemanticTokenTypes.keyword
  return token.prefix ? SemanticTokenTypes.number : SemanticTokenTypes.string
}

async function listColourings(view: View): Promise<Colouring[]> {
  const { tree, tokens, names } = view.draft
  const all: Colouring[] = tree.comments.map((span) => ({
    ...span,
    type: SemanticTokenTypes.comment,
  }))
  for (const token of tokens) {
    const type = typeOfToken(token)
    if (type) all.push({ start: token.start, end: token.end, type })
  }
  for (const name of names) {
    const colouring = await colourName(name, view)
    if (colouring) all.push(colouring)
  }
  all.sort((a, b) => a.start - b.start)
  // The name in a curie lies inside a text, and tokens must not overlap.
  return all.filter(({ start }, index) => start >= (all[index - 1]?.end ?? 0))
}

/** Few editors take a token that has several lines. */
function* splitIntoLines({ draft: { tree } }: View, { start, end }: Span): Generator<Span> {
  const { text, lineStarts } = tree
  const inner = lineStarts.slice(lineAt(lineStarts, start), lineAt(lineStarts, end))
  if (!inner.length) return yield { start, end }
  for (const from of [start, ...inner]) {
    const to = Math.min(end, skip(/[^\r\n]*/y, text, from))
    if (to > from) yield { start: from, end: to }
  }
}

export async function listSemanticTokens(view: View): Promise<SemanticTokens> {
  const builder = new SemanticTokensBuilder()
  for (const colouring of await listColourings(view)) {
    const type = LEGEND.tokenTypes.indexOf(colouring.type)
    for (const span of splitIntoLines(view, colouring)) {
      const { line, character } = view.rangeOf(span).start
      builder.push(line, character, span.end - span.start, type, colouring.modifiers ?? 0)
    }
  }
  return { data: builder.build().data }
}
