import type { Field, ObjectShape, Shape } from '../../payload/shape.ts'
import { payloadOf } from '../../payload/payload.ts'
import { exampleOf } from '../../payload/value.ts'
import { markup, type Content, type Markup } from '../outline/markup.ts'
import { jsonCode, limitsOf } from './limits.ts'
import { flags, linkTo, meaningOf, typeWithUnit, type Page } from './page.ts'

/** After this many rows, an Entity that the tree has shown before is only linked. Sharing could double the tree at every level. */
const MOST_ROWS = 1500
/** Deeper levels would leave no room for their keys. */
const DEEPEST = 16
/** A tree with more rows starts folded. */
const MOST_OPEN = 60

/** A row of the tree: a field, a side of an Either, or one of the Entities that a value can be. */
interface Branch {
  readonly key: Content
  readonly name: string
  readonly field?: Field
  readonly shape?: Shape
  readonly children: readonly Branch[]
  /** Why its children are left out. */
  readonly cut?: string
}

function branchesOf(page: Page): { branches: Branch[]; rows: number } {
  const shown = new Set<ObjectShape>()
  let rows = 0

  const ofObject = (object: ObjectShape, depth: number): Pick<Branch, 'children' | 'cut'> => {
    if (rows > MOST_ROWS && shown.has(object)) return { children: [], cut: 'as above' }
    shown.add(object)
    rows += object.fields.length
    const children = object.fields.map((field) => ({
      key: linkTo(field.property, page, field.key),
      name: field.key,
      field,
      shape: field.shape,
      ...(field.recursive ? { children: [], cut: 'recursive' } : inside(field.shape, depth + 1)),
    }))
    return { children }
  }
  const inside = (shape: Shape, depth: number): Pick<Branch, 'children' | 'cut'> => {
    if (shape.kind === 'scalar' || shape.kind === 'text') return { children: [] }
    if (shape.kind === 'array') return inside(shape.items, depth)
    if (shape.kind === 'enum') return inside(shape.of, depth)
    if (depth > DEEPEST) return { children: [], cut: 'goes on' }
    if (shape.kind === 'either') {
      rows += 2
      return {
        children: (['left', 'right'] as const).map((name) => ({
          key: name,
          name,
          shape: shape[name],
          ...inside(shape[name], depth + 1),
        })),
      }
    }
    if (!shape.variants.length) return ofObject(shape.object, depth)
    rows += shape.variants.length
    return {
      children: shape.variants.map((variant) => {
        return {
          key: markup`<i>as</i> ${linkTo(variant.owner, page)}`,
          name: variant.owner.name,
          ...ofObject(variant, depth + 1),
        }
      }),
    }
  }
  const { children } = ofObject(payloadOf(page.aspect).root, 0)
  return { branches: [...children], rows }
}

function detailsOf({ field, shape }: Branch, page: Page): Content {
  const meaning = field && meaningOf(field.property, page)
  const example = field && exampleOf(field)
  const facts = [
    ...(shape ? limitsOf(shape, page) : []),
    ...(example === undefined ? [] : [markup`<span><i>example</i> ${jsonCode(example)}</span>`]),
  ]
  return [
    meaning && markup`<p>${meaning}</p>`,
    facts.length > 0 && markup`<p class="facts">${facts}</p>`,
  ]
}

function listOf(branches: readonly Branch[], page: Page, depth: number, open: boolean): Markup {
  const items = branches.map((branch) => {
    const { key, name, field, shape, children, cut } = branch
    const row = markup`<div class="row">
      <div><code>${key}</code>${flags(field?.optional ? ['optional'] : [])}</div>
      <div>${shape && typeWithUnit(shape, page)}${flags(cut ? [cut] : [])}</div>
      <div>${detailsOf(branch, page)}</div>
    </div>`
    const fold =
      children.length > 0 &&
      markup`<details${open && markup` open`}><summary aria-label="Fields of ${name}"></summary>${listOf(children, page, depth + 1, open)}</details>`
    return markup`<li>${row}${fold}</li>\n`
  })
  return markup`<ul style="--depth:${depth}">${items}</ul>`
}

/** The payload as a tree that folds without scripts. */
export function payloadTree(page: Page): Markup {
  const { branches, rows } = branchesOf(page)
  if (!rows)
    return markup`<p class="soft">This Aspect has no Properties, so its payload is an empty object.</p>`
  return markup`<div class="tree">
    <div class="row labels"><div>JSON key</div><div>Type</div><div>Meaning</div></div>
    ${listOf(branches, page, 0, rows <= MOST_OPEN)}
  </div>`
}
