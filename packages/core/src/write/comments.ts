import { countLeading } from '../common/search.ts'
import { skip, type Span } from '../parse/lines.ts'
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

export function commentsWithin({ comments }: TurtleTree, { start, end }: Span): Span[] {
  const countBefore = (offset: number): number =>
    countLeading(comments, (comment) => comment.start < offset)
  return comments.slice(countBefore(start), countBefore(end))
}

/** Hands out each comment of a file once, to a reader that goes through it from its start. */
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
    const afterPunctuation = skip(/[ \t;,.]*/y, this.#tree.text, offset)
    const comment = this.#tree.comments[this.#next]
    return comment?.start === afterPunctuation ? this.before(comment.end)[0] : undefined
  }

  between(previous: Span | undefined, next: Span | undefined): Gap {
    const { text } = this.#tree
    const areApart = (first: Span | undefined, second: Span | undefined): boolean =>
      !first || !second || EMPTY_LINE.test(text.slice(first.end, second.start))
    const spans = this.#spansBefore(next?.start ?? text.length)
    const paragraphs: string[][] = []
    for (const [index, span] of spans.entries()) {
      if (areApart(spans[index - 1], span)) paragraphs.push([])
      paragraphs.at(-1)?.push(commentText(text, span))
    }
    const above = areApart(spans.at(-1), next) ? undefined : paragraphs.pop()
    const below = areApart(previous, spans[0]) ? undefined : paragraphs.shift()
    return { below: below ?? [], paragraphs, above: above ?? [] }
  }

  #spansBefore(offset: number): Span[] {
    const { comments } = this.#tree
    const first = this.#next
    while ((comments[this.#next]?.start ?? Infinity) < offset) this.#next++
    return comments.slice(first, this.#next)
  }
}
