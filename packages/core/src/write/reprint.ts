import type { Span } from '../parse/lines.ts'
import type {
  Block,
  Directive,
  LiteralSyntax,
  Pair,
  TermSyntax,
  TurtleTree,
} from '../parse/syntax.ts'
import { rdf } from '../vocabulary/terms.ts'
import { Comments } from './comments.ts'
import {
  comparePrefixes,
  printStatement,
  withComment,
  type Attribute,
  type Item,
  type Piece,
  type Statement,
} from './layout.ts'
import { inAttributeOrder } from './order.ts'

/** Directives with no comment line between them. */
interface Declarations {
  readonly above: readonly string[]
  readonly lines: { readonly directive: Directive; readonly text: string }[]
  below: readonly string[]
}

const isDeclarations = (section: string | Declarations | undefined): section is Declarations =>
  typeof section === 'object'
const joinLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('')

/** A parsed file in the canonical layout. Terms keep their spelling, and statements their order. */
export const reprint = (tree: TurtleTree): string => new Reprinter(tree).file()

class Reprinter {
  readonly #tree: TurtleTree
  readonly #comments: Comments

  constructor(tree: TurtleTree) {
    this.#tree = tree
    this.#comments = new Comments(tree)
  }

  file(): string {
    const { statements } = this.#tree
    const sections: (string | Declarations)[] = []
    let gap = this.#comments.between(undefined, statements[0])
    for (const [index, statement] of statements.entries()) {
      const { paragraphs, above } = gap
      for (const paragraph of paragraphs) sections.push(joinLines(paragraph))
      if (statement.kind === 'block') {
        const printed = this.#statement(statement, above)
        gap = this.#comments.between(statement, statements[index + 1])
        sections.push(
          printStatement({ ...printed, below: [...(printed.below ?? []), ...gap.below] }),
        )
      } else {
        const comments = [...above, ...this.#comments.before(statement.end)]
        // Comments over the first prefix are the header of the file, which stays on top.
        const isHeader = index === 0 && comments.length > 0
        if (isHeader) sections.push(joinLines(comments))
        const group = groupFor(statement, isHeader ? [] : comments, sections)
        group.lines.push({ directive: statement, text: this.#directive(statement) })
        gap = this.#comments.between(statement, statements[index + 1])
        group.below = gap.below
      }
    }
    sections.push(...gap.paragraphs.map(joinLines))
    return sections
      .map((section) => (isDeclarations(section) ? printDeclarations(section) : section))
      .join('\n')
  }

  #directive({ kind, prefix, iri, end }: Directive): string {
    const keyword = kind === 'base' ? '@base' : `@prefix ${prefix}:`
    return withComment(`${keyword} ${this.#source(iri)} .`, this.#comments.beside(end))
  }

  #statement(block: Block, above: readonly string[]): Statement {
    const subject = { ...this.#item(block.subject), above }
    const attributes = this.#attributes(block.pairs)
    const below = this.#comments.before(block.end)
    const besideDot = this.#comments.beside(block.end)
    return { subject, attributes, below: besideDot ? [...below, besideDot] : below }
  }

  #attributes(pairs: readonly Pair[]): Attribute[] {
    const facts = pairs.flatMap(({ predicate, objects }) =>
      objects.map((object) => ({
        predicate: predicate.iri,
        object: object.kind === 'iri' ? object.iri : undefined,
        attribute: {
          predicate: predicate.iri === rdf.type ? 'a' : this.#source(predicate),
          ...this.#item(object),
        },
      })),
    )
    return inAttributeOrder(facts, (fact) => fact).map(({ attribute }) => attribute)
  }

  #item(term: TermSyntax): Item {
    const above = this.#comments.before(term.kind === 'literal' ? term.end : term.start)
    return { above, value: this.#piece(term), beside: this.#comments.beside(term.end) }
  }

  #piece(term: TermSyntax): Piece {
    if (term.kind === 'literal') return this.#literal(term)
    if (term.kind === 'iri' || term.kind === 'label') return this.#source(term)
    const opening = this.#comments.beside(term.start + 1)
    const members =
      term.kind === 'list'
        ? { items: term.items.map((item) => this.#item(item)) }
        : { attributes: this.#attributes(term.pairs) }
    return { opening, ...members, closing: this.#comments.before(term.end) }
  }

  #literal(literal: LiteralSyntax): string {
    const source = this.#source(literal).replace(/\r\n?/g, '\n')
    const quotes = /^("""|'''|"|')/.exec(source)?.[0]
    if (!quotes) return source
    let end = quotes.length
    while (!source.startsWith(quotes, end)) end += source[end] === '\\' ? 2 : 1
    const written = source.slice(quotes.length, end)
    const content = quotes.startsWith('"') ? written : escapeForDoubleQuotes(written)
    const doubleQuotes = '"'.repeat(quotes.length)
    return doubleQuotes + content + doubleQuotes + this.#suffix(literal)
  }

  #suffix({ language, datatypeSyntax }: LiteralSyntax): string {
    if (language) return `@${language}`
    if (!datatypeSyntax) return ''
    return `^^${this.#source(datatypeSyntax).replace(/^\^\^/, '')}`
  }

  #source({ start, end }: Span): string {
    return this.#tree.text.slice(start, end)
  }
}

/** Takes what stood between single quotes. */
function escapeForDoubleQuotes(written: string): string {
  return written.replace(/\\.|"/g, (found) => {
    if (found === '"') return '\\"'
    return found === "\\'" ? "'" : found
  })
}

/**
 * The last section if the directive can join it, or else a new one. A base stands alone, since
 * prefixes may depend on it.
 */
function groupFor(
  directive: Directive,
  above: readonly string[],
  sections: (string | Declarations)[],
): Declarations {
  const last = sections.at(-1)
  const isOpen =
    isDeclarations(last) && !last.below.length && last.lines[0]?.directive.kind === 'prefix'
  if (isOpen && !above.length && directive.kind === 'prefix') return last
  const group = { above, lines: [], below: [] }
  sections.push(group)
  return group
}

/** Prefixes under a comment keep their order, because it may speak of the first. */
function printDeclarations({ above, lines, below }: Declarations): string {
  const ordered = above.length
    ? lines
    : lines.toSorted((a, b) => comparePrefixes(a.directive.prefix, b.directive.prefix))
  return joinLines([...above, ...ordered.map(({ text }) => text), ...below])
}
