import type { ModelElement, PropertyUse } from '../../model/elements.ts'
import { isComplexType } from '../../model/guards.ts'
import { attributesOf, notesOn } from '../outline/attributes.ts'
import { joined, markup, type Content, type Markup } from '../outline/markup.ts'
import { familyOf, linksOf, type Outline } from '../outline/outline.ts'
import { subtitleOf } from '../outline/summary.ts'
import { shapeOfProperty, shapeOfUse } from '../outline/type.ts'
import { limitsOf } from './limits.ts'
import { isWebLink } from './markdown.ts'
import { descriptionOf, flags, linkTo, meaningOf, typeWithUnit, type Page } from './page.ts'
import { headingOf } from './shell.ts'

/** For each element, those that refer to it. */
export type Users = ReadonlyMap<ModelElement, ReadonlySet<ModelElement>>

export function usersIn({ elements }: Outline): Users {
  const users = new Map(elements.map((element) => [element, new Set<ModelElement>()]))
  for (const element of elements) {
    const isParent = (target: ModelElement): boolean =>
      isComplexType(element) && element.extends === target
    for (const { target } of linksOf(element))
      if (!isParent(target)) users.get(target)!.add(element)
  }
  return users
}

/** `baseCharacteristic` becomes "Base characteristic". */
const labelOf = (attribute: string): string =>
  attribute[0]!.toUpperCase() +
  attribute.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)

function tableOf(caption: Content, uses: readonly PropertyUse[], page: Page): Content {
  const rows = uses.map((use) => {
    const shape = shapeOfUse(use)
    return markup`<tr><td><code>${linkTo(use.property, page)}</code>${flags(notesOn(use))}</td>
      <td>${shape ? typeWithUnit(shape, page) : 'abstract'}</td><td>${meaningOf(use.property, page)}</td></tr>`
  })
  return (
    uses.length > 0 &&
    markup`<table><thead><tr><th>${caption}</th><th>Type</th><th>Meaning</th></tr></thead><tbody>${rows}</tbody></table>`
  )
}

function tablesOf(element: ModelElement, page: Page): Content {
  if (element.kind === 'Operation')
    return [
      tableOf('Input', element.input, page),
      tableOf('Output', element.output ? [element.output] : [], page),
    ]
  if (element.kind === 'Event') return tableOf('Parameter', element.parameters, page)
  if (element.kind === 'Aspect')
    return tableOf(
      'Not in the payload',
      element.properties.filter(({ notInPayload }) => notInPayload),
      page,
    )
  return isComplexType(element) && tableOf('Property', element.properties, page)
}

/** The element's attributes and references, and the way back to those that use it. */
export function factsOf(element: ModelElement, page: Page, users: Users): Content {
  const facts = new Map<string, Content[]>()
  const add = (label: string, values: readonly Content[]): void => {
    for (const value of values) (facts.get(label) ?? facts.set(label, []).get(label)!).push(value)
  }
  const labelFor = (name: string): string =>
    element.kind === 'EntityInstance' ? name : labelOf(name)

  if (element.kind === 'Property') {
    const shape = shapeOfProperty(element)
    const limits = limitsOf(shape, page)
    add('Type', [
      [
        typeWithUnit(shape, page),
        limits.length > 0 && markup` <span class="facts">${limits}</span>`,
      ],
    ])
  }
  for (const { attribute, target, use } of linksOf(element)) {
    // The number or text of a described value says more than its name.
    const value = target.kind === 'Value' && markup` <code>${target.value.lexical}</code>`
    if (!use) add(labelFor(attribute), [[linkTo(target, page), value]])
  }
  for (const { name, values } of attributesOf(element))
    add(
      labelFor(name),
      values.map((value) => markup`<code>${value}</code>`),
    )
  add(
    'Extended by',
    page.outline.heirsOf(element).map((heir) => linkTo(heir, page)),
  )
  add(
    'See',
    element.see.map((url) =>
      isWebLink(url) ? markup`<a href="${url}">${url}</a>` : markup`<code>${url}</code>`,
    ),
  )
  add(
    'Used by',
    [...users.get(element)!].map((user) => linkTo(user, page)),
  )

  const entries = [...facts].map(
    ([label, values]) =>
      markup`<dt>${label}</dt><dd>${joined(values, label === 'See' ? markup`<br>` : ', ')}</dd>`,
  )
  return [tablesOf(element, page), entries.length > 0 && markup`<dl>${entries}</dl>`]
}

export function cardOf(element: ModelElement, page: Page, users: Users): Markup {
  const anchor = page.outline.anchorOf(element)
  return markup`<article class="${familyOf(element)}" id="${anchor}">
    <header>${headingOf(`#${anchor}`, element.name, subtitleOf(element, page.language))} <span class="badge">${element.kind}</span></header>
    <p class="urn">${element.urn ?? 'anonymous'}</p>
    ${descriptionOf(element, page)}${factsOf(element, page, users)}
  </article>\n`
}
