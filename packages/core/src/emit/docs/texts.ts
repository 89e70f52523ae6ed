import { markup, type Content, type Markup } from '../outline/markup.ts'
import type { ShownText } from '../outline/summary.ts'

/** The attributes for an element that holds a model's text. The words around it are English. */
export const renderLanguageAttributes = ({ language }: ShownText): Content =>
  language !== 'en' && markup` lang="${language}" dir="auto"`

/** Names the language of a text that is missing in the page's. */
export function renderFallbackTag({ fallback, language }: ShownText): Content {
  const title = 'Not available in the language of this page'
  return fallback && markup`<span class="fallback" lang="en" title="${title}">${language}</span>`
}

export function renderText(shown: ShownText): Content {
  const attributes = renderLanguageAttributes(shown)
  const text = attributes ? markup`<span${attributes}>${shown.text}</span>` : shown.text
  return [renderFallbackTag(shown), text]
}

/** A card's heading, which links to what it names. */
export function renderHeading(href: string, name: string, subtitle?: ShownText): Markup {
  const addition = subtitle && markup` <span>${renderText(subtitle)}</span>`
  return markup`<h3><a href="${href}">${name}</a>${addition}</h3>`
}

/** Says why a section is empty. */
export const renderRemark = (text: Content): Markup => markup`<p class="soft">${text}</p>`
