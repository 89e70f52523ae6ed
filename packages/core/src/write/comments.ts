import type { Span } from '../parse/lines.ts'
import type { TurtleTree } from '../parse/syntax.ts'

/** The comments between two statements, by what they touch. */
export interface Gap {
  /** Directly under the first statement, and apart from the second. */
  readonly below: readonly string[]
  /** The runs of comment lines that touch neither. */
  readonly paragraphs: readonly (readonly string[])[]
  /** Directly over the second statement. */
  readonly above: readonly string[]
}

const EMPTY_LINE = /(\r\n|\n|\r(?!\n))[ \t]*[\r\n]/

export const commentText = (text: string, { start, end }: Span): string =>
  text.slice(start, end).trimEnd()

/** Hands out each comment of a file once, to a reader that goes through the file from its start. */
export class Comments {
  readonly #tree: TurtleTree
  #next = 0

  constructor(tree: TurtleTree) {
    this.#tree = tree
  }

  /** All that are left before `offset`. */
  before(offset: number): string[] {
    return this.#spansBefore(offset).map((span) => commentText(this.#tree.text, span))
  }

  /** The one on the line of what ends at `offset`, with only punctuation in between. */
  beside(offset: number): string | undefined {
    const punctuation = /[ \t;,.]*/y
    punctuation.lastIndex = offset
    punctuation.test(this.#tree.text)
    const comment = this.#tree.comments[this.#next]
    return comment?.start === punctuation.lastIndex ? this.before(comment.end)[0] : undefined
  }

  between(previous: Span | undefined, next: Span | undefined): Gap {
    const { text } = this.#tree
    const apart = (first: Span | undefined, second: Span | undefined): boolean =>
      !first || !second || EMPTY_LINE.test(text.slice(first.end, second.start))
    const spans = this.#spansBefore(next?.start ?? text.length)
    const paragraphs: string[][] = []
    for (const [index, span] of spans.entries()) {
      if (apart(spans[index - 1], span)) paragraphs.push([])
      paragraphs.at(-1)!.push(commentText(text, span))
    }
    const above = apart(spans.at(-1), next) ? undefined : paragraphs.pop()
    const below = apart(previous, spans[0]) ? undefined : paragraphs.shift()
    return { below: below ?? [], paragraphs, above: above ?? [] }
  }

  #spansBefore(offset: number): Span[] {
    const { comments } = this.#tree
    const first = this.#next
    while (this.#next < comments.length && comments[this.#next]!.start < offset) this.#next++
    return comments.slice(first, this.#next)
  }
}
