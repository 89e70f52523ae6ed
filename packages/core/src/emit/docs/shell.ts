import diagramCss from '../diagram/diagram.css?raw'
import { PALETTE } from '../diagram/palette.ts'
import { Markup, markup, slim, type Content } from '../outline/markup.ts'
import type { ShownText } from '../outline/summary.ts'
import baseCss from './assets/base.css?raw'
import filterScript from './assets/filter.js?raw'
import indexCss from './assets/index.css?raw'
import pageCss from './assets/page.css?raw'
import pageScript from './assets/page.js?raw'
import printCss from './assets/print.css?raw'
import themeScript from './assets/theme.js?raw'
import viewerCss from './assets/viewer.css?raw'
import viewerScript from './assets/viewer.js?raw'

/** The frame that an Aspect's page and the index share. */
export interface Shell {
  readonly kind: 'page' | 'index'
  readonly title: string
  readonly language: string
  readonly css?: string
  /** The left side of the bar at the top. */
  readonly trail: Content
  /** More for its right side. */
  readonly tools?: Content
  readonly filterLabel: string
  readonly navigation: Content
  readonly main: Content
}

const styleOf = (...sheets: string[]): Markup =>
  markup`<style>\n${new Markup(slim(sheets.join('')))}</style>`
const scriptsOf = (...sources: string[]): Content =>
  sources.map((source) => new Markup(`<script type="module">\n${slim(source)}</script>\n`))

const colours = Object.entries(PALETTE)
  .map(([family, { light, dark }]) => `.${family} { --family: light-dark(${light}, ${dark}); }\n`)
  .join('')

const ASSETS = {
  page: {
    style: styleOf(baseCss, colours, pageCss, diagramCss, viewerCss, printCss),
    scripts: scriptsOf(themeScript, filterScript, pageScript, viewerScript),
  },
  index: {
    style: styleOf(baseCss, indexCss, printCss),
    scripts: scriptsOf(themeScript, filterScript),
  },
}

/** Only `</style` can end the element. To CSS, an escaped slash is the same slash. */
const userStyle = (css: string): Markup =>
  markup`<style>\n${new Markup(css.replace(/<\/(style)/gi, '<\\/$1'))}\n</style>`

/** The attributes for an element that holds a model's text. The words around it are English. */
export const inLanguage = ({ language }: ShownText): Content =>
  language !== 'en' && markup` lang="${language}" dir="auto"`

/** Names the language of a text that is missing in the page's. */
export const languageTag = ({ fallback, language }: ShownText): Content =>
  fallback &&
  markup`<span class="fallback" lang="en" title="Not available in the language of this page">${language}</span>`

export const textOf = (shown: ShownText): Content => [
  languageTag(shown),
  inLanguage(shown) ? markup`<span${inLanguage(shown)}>${shown.text}</span>` : shown.text,
]

/** A card's heading, which links to what it names. */
export const headingOf = (href: string, name: string, subtitle: ShownText | undefined): Markup =>
  markup`<h3><a href="${href}">${name}</a>${subtitle && markup` <span>${textOf(subtitle)}</span>`}</h3>`

export const documentOf = ({
  kind,
  title,
  language,
  css,
  trail,
  tools,
  filterLabel,
  navigation,
  main,
}: Shell): string =>
  markup`<!doctype html>
  <html lang="${language}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="icon" href="data:,">
    ${ASSETS[kind].style}${css && userStyle(css)}
  </head>
  <body lang="en">
    <header class="bar">
      <a class="skip" href="#page.main">Skip to the content</a>
      <p class="trail">${trail}</p>
      <div class="filter scripted" role="search">
        <input type="search" aria-label="${filterLabel}" placeholder="${filterLabel}" aria-keyshortcuts="/" autocomplete="off" spellcheck="false">
        <kbd aria-hidden="true">/</kbd>
      </div>
      ${tools}
      <button class="theme scripted" type="button" aria-label="Dark theme" title="Light or dark theme">
        <svg viewBox="0 0 16 16" aria-hidden="true"><circle cx="8" cy="8" r="6.5" fill="none"/><path d="M8 1.5a6.5 6.5 0 0 1 0 13z"/></svg>
      </button>
    </header>
    <div class="columns">
      <nav class="contents" aria-label="Contents">${navigation}</nav>
      <main id="page.main">
        <p class="matches" role="status"></p>
        ${main}
      </main>
    </div>
    ${ASSETS[kind].scripts}</body>
  </html>
`.text
