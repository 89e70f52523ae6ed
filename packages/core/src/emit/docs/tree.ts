import type { EitherShape, EntityObject, Field, ObjectShape, Shape } from '../../payload/shape.ts'
import { payloadOf } from '../../payload/payload.ts'
import { exactExampleOf } from '../../payload/value.ts'
import { markup, type Content, type Markup } from '../outline/markup.ts'
import { renderJson, renderLimits } from './limits.ts'
import { renderFlags, linkTo, renderMeaning, renderType, type Page } from './page.ts'
import { renderRemark } from './texts.ts'

/**
 * After this many rows, an Entity or Either that the tree has shown before is only linked. Sharing
 * could double the tree at every level.
 */
const MOST_ROWS = 1500
/** Deeper levels would leave no room for their keys. */
const DEEPEST = 16
/** A tree with more rows starts folded. */
const MOST_OPEN = 60

/** What lies below a row of the tree. */
interface Subtree {
  readonly children: readonly Branch[]
  /** Why its children are left out. */
  readonly cut?: string
}

/** A row of the tree: a field, a side of an Either, or one of the Entities that a value can be. */
interface Branch extends Subtree {
  readonly key: Content
  readonly name: string
  readonly field?: Field
  readonly shape?: Shape
}

const cutOff = (reason: string): Subtree => ({ children: [], cut: reason })

/** Unfolds shapes into rows, as far as the limits allow. */
class TreeBuilder {
  rows = 0
  readonly #page: Page
  readonly #shown = new Set<ObjectShape | EitherShape>()

  constructor(page: Page) {
    this.#page = page
  }

  unfoldObject(object: ObjectShape, depth: number): Subtree {
    if (!this.#mayShow(object)) return cutOff('as above')
    this.rows += object.fields.length
    const children = object.fields.map((field) => {
      const { key, property, shape } = field
      const below = field.recursive ? cutOff('recursive') : this.#unfold(shape, depth + 1)
      return { key: linkTo(property, this.#page, key), name: key, field, shape, ...below }
    })
    return { children }
  }

  #mayShow(shape: ObjectShape | EitherShape): boolean {
    const isNew = !this.#shown.has(shape)
    this.#shown.add(shape)
    return isNew || this.rows <= MOST_ROWS
  }

  #unfold(shape: Shape, depth: number): Subtree {
    if (shape.kind === 'scalar' || shape.kind === 'text') return { children: [] }
    if (shape.kind === 'array') return this.#unfold(shape.items, depth)
    if (shape.kind === 'enum') return this.#unfold(shape.of, depth)
    if (depth > DEEPEST) return cutOff('goes on')
    if (shape.kind === 'either') return this.#unfoldEither(shape, depth)
    if (shape.variants.length) return this.#unfoldVariants(shape.variants, depth)
    return this.unfoldObject(shape.object, depth)
  }

  #unfoldEither(either: EitherShape, depth: number): Subtree {
    if (!this.#mayShow(either)) return cutOff('as above')
    this.rows += 2
    const children = (['left', 'right'] as const).map((side) => {
      const shape = either[side]
      return { key: side, name: side, shape, ...this.#unfold(shape, depth + 1) }
    })
    return { children }
  }

  #unfoldVariants(variants: readonly EntityObject[], depth: number): Subtree {
    this.rows += variants.length
    const children = variants.map((variant) => {
      const key = markup`<i>as</i> ${linkTo(variant.owner, this.#page)}`
      return { key, name: variant.owner.name, ...this.unfoldObject(variant, depth + 1) }
    })
    return { children }
  }
}

function renderDetails({ field, shape }: Branch, page: Page): Content {
  const meaning = field && renderMeaning(field.property, page)
  const facts = shape ? renderLimits(shape, page) : []
  const example = field && exactExampleOf(field)
  if (example !== undefined) facts.push(markup`<span><i>example</i> ${renderJson(example)}</span>`)
  return [
    meaning && markup`<p>${meaning}</p>`,
    facts.length > 0 && markup`<p class="facts">${facts}</p>`,
  ]
}

function renderRow(branch: Branch, page: Page): Markup {
  const { key, field, shape, cut } = branch
  return markup`<div class="row">
    <div><code>${key}</code>${field?.optional && renderFlags(['optional'])}</div>
    <div>${shape && renderType(shape, page)}${cut && renderFlags([cut])}</div>
    <div>${renderDetails(branch, page)}</div>
  </div>`
}

function renderList(branches: readonly Branch[], page: Page, depth: number, open: boolean): Markup {
  const renderChildren = ({ name, children }: Branch): Content => {
    if (!children.length) return undefined
    const toggle = markup`<summary aria-label="Fields of ${name}"></summary>`
    const list = renderList(children, page, depth + 1, open)
    return markup`<details${open && ' open'}>${toggle}${list}</details>`
  }
  const items = branches.map(
    (branch) => markup`<li>${renderRow(branch, page)}${renderChildren(branch)}</li>\n`,
  )
  return markup`<ul style="--depth:${depth}">${items}</ul>`
}

/** The payload as a tree that folds without scripts. */
export function renderPayloadTree(page: Page): Markup {
  const builder = new TreeBuilder(page)
  const { children } = builder.unfoldObject(payloadOf(page.aspect).root, 0)
  if (!children.length) {
    return renderRemark('This Aspect has no Properties, so its payload is an empty object.')
  }
  return markup`<div class="tree">
    <div class="row labels"><div>JSON key</div><div>Type</div><div>Meaning</div></div>
    ${renderList(children, page, 0, builder.rows <= MOST_OPEN)}
  </div>`
}
