import type { Aspect, ModelElement } from '../../model/elements.ts'
import type { Shape } from '../../payload/shape.ts'
import { markup, type Content, type Markup } from '../outline/markup.ts'
import type { Outline } from '../outline/outline.ts'
import { shownText, subtitleOf, summaryOf } from '../outline/summary.ts'
import { describeType, unitOf } from '../outline/type.ts'
import { renderMarkdown } from './markdown.ts'
import { renderFallbackTag, renderLanguageAttributes, renderText } from './texts.ts'

/** What every part of a page needs to know. */
export interface Page {
  readonly aspect: Aspect
  readonly outline: Outline
  readonly language: string
}

export const linkTo = (
  element: ModelElement,
  { outline }: Page,
  text: Content = element.name,
): Markup => markup`<a href="#${outline.anchorOf(element)}">${text}</a>`

export function renderType(shape: Shape, page: Page): Content {
  const unit = unitOf(shape)
  const type = describeType(shape).map((part) =>
    typeof part === 'string' ? part : linkTo(part, page),
  )
  return [type, unit && [' · ', linkTo(unit, page, unit.symbol)]]
}

export const renderFlags = (notes: readonly string[]): Content =>
  notes.map((note) => markup` <span class="flag">${note}</span>`)

/** One line for a table. */
export function renderMeaning(element: ModelElement, { language }: Page): Content {
  const shown = summaryOf(element.description, language) ?? subtitleOf(element, language)
  return shown && renderText(shown)
}

export function renderDescription(element: ModelElement, { language }: Page): Content {
  const shown = shownText(element.description, language)
  if (!shown) return undefined
  const prose = [renderFallbackTag(shown), renderMarkdown(shown.text)]
  return markup`<div class="prose"${renderLanguageAttributes(shown)}>${prose}</div>`
}
