import diagramCss from '../diagram/diagram.css?raw'
import { PALETTE } from '../diagram/palette.ts'
import { Markup, markup, minify, type Content } from '../outline/markup.ts'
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

const inlineStyles = (...sheets: string[]): Markup =>
  markup`<style>\n${new Markup(minify(sheets.join('')))}</style>`

const inlineScripts = (...sources: string[]): Content =>
  sources.map((source) => new Markup(`<script type="module">\n${minify(source)}</script>\n`))

const colours = Object.entries(PALETTE)
  .map(([family, { light, dark }]) => `.${family} { --family: light-dark(${light}, ${dark}); }\n`)
  .join('')

const ASSETS = {
  page: {
    style: inlineStyles(baseCss, colours, pageCss, diagramCss, viewerCss, printCss),
    scripts: inlineScripts(themeScript, filterScript, pageScript, viewerScript),
  },
  index: {
    style: inlineStyles(baseCss, indexCss, printCss),
    scripts: inlineScripts(themeScript, filterScript),
  },
}

/** Only `</style` can end the element. To CSS, an escaped slash is the same slash. */
const inlineUserStyle = (css: string): Markup =>
  markup`<style>\n${new Markup(css.replace(/<\/(style)/gi, '<\\/$1'))}\n</style>`

function renderFilter(label: string): Markup {
  const labels = markup`aria-label="${label}" placeholder="${label}" aria-keyshortcuts="/"`
  return markup`<div class="filter scripted" role="search">
    <input type="search" ${labels} autocomplete="off" spellcheck="false">
    <kbd aria-hidden="true">/</kbd>
  </div>`
}

function renderThemeButton(): Markup {
  const labels = markup`aria-label="Dark theme" title="Light or dark theme"`
  const circle = markup`<circle cx="8" cy="8" r="6.5" fill="none"/>`
  const darkHalf = markup`<path d="M8 1.5a6.5 6.5 0 0 1 0 13z"/>`
  return markup`<button class="theme scripted" type="button" ${labels}>
    <svg viewBox="0 0 16 16" aria-hidden="true">${circle}${darkHalf}</svg>
  </button>`
}

export function renderDocument(shell: Shell): string {
  const { style, scripts } = ASSETS[shell.kind]
  return markup`<!doctype html>
  <html lang="${shell.language}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${shell.title}</title>
    <link rel="icon" href="data:,">
    ${style}${shell.css && inlineUserStyle(shell.css)}
  </head>
  <body lang="en">
    <header class="bar">
      <a class="skip" href="#page.main">Skip to the content</a>
      <p class="trail">${shell.trail}</p>
      ${renderFilter(shell.filterLabel)}
      ${shell.tools}
      ${renderThemeButton()}
    </header>
    <div class="columns">
      <nav class="contents" aria-label="Contents">${shell.navigation}</nav>
      <main id="page.main">
        <p class="matches" role="status"></p>
        ${shell.main}
      </main>
    </div>
    ${scripts}</body>
  </html>
`.text
}
