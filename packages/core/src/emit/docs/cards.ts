import { append, getOrCreate } from '../../common/maps.ts'
import type { ModelElement, Property, PropertyUse } from '../../model/elements.ts'
import { isComplexType } from '../../model/guards.ts'
import { attributesOf, notesOn } from '../outline/attributes.ts'
import { joined, markup, type Content, type Markup } from '../outline/markup.ts'
import { familyOf, linksOf, type Outline } from '../outline/outline.ts'
import { subtitleOf } from '../outline/summary.ts'
import { shapeOfProperty, shapeOfUse } from '../outline/type.ts'
import { renderLimits } from './limits.ts'
import { isWebLink } from './markdown.ts'
import {
  linkTo,
  renderDescription,
  renderFlags,
  renderMeaning,
  renderType,
  type Page,
} from './page.ts'
import { renderHeading } from './texts.ts'

/** For each element, those that refer to it. */
export type Users = ReadonlyMap<ModelElement, ReadonlySet<ModelElement>>

export function findUsers({ elements }: Outline): Users {
  const users = new Map<ModelElement, Set<ModelElement>>()
  for (const element of elements) {
    // A parent lists its children under "Extended by".
    const parent = isComplexType(element) ? element.extends : undefined
    for (const { target } of linksOf(element)) {
      if (target !== parent) getOrCreate(users, target, () => new Set()).add(element)
    }
  }
  return users
}

function renderTableRow(use: PropertyUse, page: Page): Markup {
  const shape = shapeOfUse(use)
  const type = shape ? renderType(shape, page) : 'abstract'
  return markup`<tr><td><code>${linkTo(use.property, page)}</code>${renderFlags(notesOn(use))}</td>
    <td>${type}</td><td>${renderMeaning(use.property, page)}</td></tr>`
}

function renderTable(caption: string, uses: readonly PropertyUse[], page: Page): Content {
  if (!uses.length) return undefined
  const head = markup`<tr><th>${caption}</th><th>Type</th><th>Meaning</th></tr>`
  const rows = uses.map((use) => renderTableRow(use, page))
  return markup`<table><thead>${head}</thead><tbody>${rows}</tbody></table>`
}

function renderTables(element: ModelElement, page: Page): Content {
  switch (element.kind) {
    case 'Operation': {
      const outputs = element.output ? [element.output] : []
      return [renderTable('Input', element.input, page), renderTable('Output', outputs, page)]
    }
    case 'Event':
      return renderTable('Parameter', element.parameters, page)
    case 'Aspect': {
      const hidden = element.properties.filter(({ notInPayload }) => notInPayload)
      return renderTable('Not in the payload', hidden, page)
    }
    case 'Entity':
    case 'AbstractEntity':
      return renderTable('Property', element.properties, page)
    default:
      return undefined
  }
}

/**
 * `baseCharacteristic` becomes "Base characteristic". An instance's Properties keep their names.
 */
function labelOf(attribute: string, element: ModelElement): string {
  if (element.kind === 'EntityInstance') return attribute
  const rest = attribute.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
  return attribute.charAt(0).toUpperCase() + rest
}

function renderTypeWithLimits(property: Property, page: Page): Content {
  const shape = shapeOfProperty(property)
  const limits = renderLimits(shape, page)
  return [
    renderType(shape, page),
    limits.length > 0 && markup` <span class="facts">${limits}</span>`,
  ]
}

/** The number or text of a described value says more than its name, so it follows the link. */
function renderReference(target: ModelElement, page: Page): Content {
  const value = target.kind === 'Value' && markup` <code>${target.value.lexical}</code>`
  return [linkTo(target, page), value]
}

const renderUrl = (url: string): Markup =>
  isWebLink(url) ? markup`<a href="${url}">${url}</a>` : markup`<code>${url}</code>`

/** The values of each label in an element's list of facts. */
function collectFacts(element: ModelElement, page: Page, users: Users): Map<string, Content[]> {
  const facts = new Map<string, Content[]>()
  if (element.kind === 'Property') append(facts, 'Type', renderTypeWithLimits(element, page))
  for (const { attribute, target, use } of linksOf(element)) {
    if (!use) append(facts, labelOf(attribute, element), renderReference(target, page))
  }
  for (const { name, values } of attributesOf(element)) {
    for (const value of values) append(facts, labelOf(name, element), markup`<code>${value}</code>`)
  }
  for (const child of page.outline.childrenOf(element)) {
    append(facts, 'Extended by', linkTo(child, page))
  }
  for (const url of element.see) append(facts, 'See', renderUrl(url))
  for (const user of users.get(element) ?? []) append(facts, 'Used by', linkTo(user, page))
  return facts
}

/** The element's attributes and references, and the way back to those that use it. */
export function renderFacts(element: ModelElement, page: Page, users: Users): Content {
  const entries = [...collectFacts(element, page, users)].map(([label, values]) => {
    const separator = label === 'See' ? markup`<br>` : ', '
    return markup`<dt>${label}</dt><dd>${joined(values, separator)}</dd>`
  })
  return [renderTables(element, page), entries.length > 0 && markup`<dl>${entries}</dl>`]
}

export function renderCard(element: ModelElement, page: Page, users: Users): Markup {
  const anchor = page.outline.anchorOf(element)
  const heading = renderHeading(`#${anchor}`, element.name, subtitleOf(element, page.language))
  return markup`<article class="${familyOf(element)}" id="${anchor}">
    <header>${heading} <span class="badge">${element.kind}</span></header>
    <p class="urn">${element.urn ?? 'anonymous'}</p>
    ${renderDescription(element, page)}${renderFacts(element, page, users)}
  </article>\n`
}
