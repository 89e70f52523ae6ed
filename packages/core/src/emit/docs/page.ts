import type { Aspect, ModelElement } from '../../model/elements.ts'
import { markup, type Content, type Markup } from '../outline/markup.ts'
import type { Outline } from '../outline/outline.ts'
import { shownText, type ShownText } from '../outline/summary.ts'
import type { Phrase } from '../outline/type.ts'
import { renderMarkdown } from './markdown.ts'
import { inLanguage, languageTag } from './shell.ts'

/** What every part of a page needs to know. */
export interface Page {
  readonly aspect: Aspect
  readonly outline: Outline
  readonly language: string
}

export const linkTo = (element: ModelElement, { outline }: Page, text: Content = element.name): Markup =>
  markup`<a href="#${outline.anchorOf(element)}">${text}</a>`

export const linked = (phrase: Phrase, page: Page): Content => phrase.map((part) => (typeof part === 'string' ? part : linkTo(part, page)))

export const flags = (notes: readonly string[]): Content => notes.map((note) => markup` <span class="flag">${note}</span>`)

export const preferredNameOf = (element: ModelElement, { language }: Page): ShownText | undefined => shownText(element.preferredName, language)

export function descriptionOf(element: ModelElement, { language }: Page): Content {
  const shown = shownText(element.description, language)
  return shown && markup`<div class="prose"${inLanguage(shown)}>${languageTag(shown)}${renderMarkdown(shown.text)}</div>`
}
