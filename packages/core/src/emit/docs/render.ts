import { compareText } from '../../diagnostics/compare-text.ts'
import type { Aspect, ModelElement } from '../../model/elements.ts'
import type { ExactJson } from '../../payload/exact-json.ts'
import {
  stemsByLanguage,
  urnOf,
  type CommonOptions,
  type EmitResult,
  type OutputFile,
} from '../emitter.ts'
import { markup, type Content, type Markup } from '../outline/markup.ts'
import { familyOf, outlineOf, type Family } from '../outline/outline.ts'
import { shownText } from '../outline/summary.ts'
import { exactSampleOf } from '../sample/sample.ts'
import { renderCard, renderFacts, findUsers, type Users } from './cards.ts'
import { artifactLinks, hrefTo } from './links.ts'
import { DEFAULT_TITLE, type DocsContext, type DocsOptions } from './options.ts'
import { renderDescription, linkTo, type Page } from './page.ts'
import { renderDocument } from './shell.ts'
import { renderText } from './texts.ts'
import { renderPayloadTree } from './tree.ts'
import { renderImport, renderSample } from './usage.ts'
import { renderViewer } from './viewer.ts'

type Options = DocsOptions & DocsContext & CommonOptions

interface Section {
  readonly title: string
  readonly content: Content
  readonly tools?: Content
  /** Set on the sections that list elements. */
  readonly elements?: readonly ModelElement[]
}

const CHAPTERS: readonly (readonly [Family, string])[] = [
  ['operation', 'Operations'],
  ['event', 'Events'],
  ['entity', 'Entities'],
  ['property', 'Properties'],
  ['characteristic', 'Characteristics'],
  ['constraint', 'Constraints'],
  ['value', 'Values'],
  ['unit', 'Units'],
]

const UNFOLD_BUTTON = markup`<button type="button" value="open">Unfold all</button>`
const FOLD_BUTTON = markup`<button type="button" value="close">Fold all</button>`
const FOLDING_TOOLS = markup`<div class="folding scripted">
  ${UNFOLD_BUTTON} ${FOLD_BUTTON}
</div>`

const idOf = ({ title }: Section): string => `section.${title.toLowerCase()}`

const byName = (a: ModelElement, b: ModelElement): number =>
  compareText(a.name.toLowerCase(), b.name.toLowerCase())

/** A section for each family of elements that the Aspect uses. */
function buildChapters(page: Page, users: Users): Section[] {
  const chapters: Section[] = []
  for (const [family, title] of CHAPTERS) {
    const elements = page.outline.elements.filter((element) => familyOf(element) === family)
    if (!elements.length) continue
    elements.sort(byName)
    const content = elements.map((element) => renderCard(element, page, users))
    chapters.push({ title, elements, content })
  }
  return chapters
}

async function buildSections(
  page: Page,
  users: Users,
  sample: ExactJson | undefined,
  { diagram = 'compact' }: Options,
): Promise<Section[]> {
  const diagrams = diagram ? [{ title: 'Diagram', content: await renderViewer(page, diagram) }] : []
  const tree = renderPayloadTree(page)
  const canFold = tree.text.includes('<details')
  return [
    ...diagrams,
    { title: 'Payload', content: tree, tools: canFold && FOLDING_TOOLS },
    { title: 'Sample', content: renderSample(sample) },
    { title: 'TypeScript', content: renderImport(page.aspect) },
    ...buildChapters(page, users),
  ]
}

function renderSection(section: Section): Markup {
  return markup`\n<section id="${idOf(section)}">
    <header><h2>${section.title}</h2>${section.tools}</header>
    ${section.content}</section>`
}

function renderNavigationEntry(section: Section, page: Page): Markup {
  const { title, elements } = section
  const count = elements && markup` <span>${elements.length}</span>`
  const link = markup`<a href="#${idOf(section)}">${title}${count}</a>`
  if (!elements) return markup`<li>${link}</li>`
  const toggle = markup`<summary aria-label="List of ${title}"></summary>`
  const items = elements.map((element) => markup`<li>${linkTo(element, page)}</li>`)
  return markup`<li>${link}<details>${toggle}<ul>${items}</ul></details></li>\n`
}

function renderNavigation(sections: readonly Section[], page: Page): Markup {
  const entries = sections.map((section) => renderNavigationEntry(section, page))
  return markup`<ul><li>${linkTo(page.aspect, page, 'Overview')}</li>${entries}</ul>`
}

function renderOverview(page: Page, users: Users, files: Content): Markup {
  const { aspect, outline } = page
  const preferredName = shownText(aspect.preferredName, page.language)
  const heading = preferredName ? renderText(preferredName) : aspect.name
  return markup`<section class="overview aspect" id="${outline.anchorOf(aspect)}">
    <header><h1>${heading}</h1> <span class="badge">Aspect</span></header>
    <p class="urn">${aspect.urn}</p>
    ${renderDescription(aspect, page)}${renderFacts(aspect, page, users)}${files}
  </section>`
}

/** Links from the page at `ownStem` to the same page in each language. */
function renderLanguageLinks(stems: ReturnType<typeof stemsByLanguage>, ownStem: string): Content {
  if (stems.length < 2) return undefined
  const links = stems.map(({ language, stem }) => {
    const href = hrefTo(`${stem}.html`, ownStem)
    const current = stem === ownStem && markup` aria-current="page"`
    return markup`<a href="${href}" hreflang="${language}"${current}>${language}</a>`
  })
  return markup`<nav class="languages" aria-label="Languages">${links}</nav>`
}

export async function renderPages(aspect: Aspect, options: Options): Promise<EmitResult> {
  const { css, title = DEFAULT_TITLE, artifacts = [], endings = {}, index } = options
  const { version } = urnOf(aspect)
  const outline = outlineOf(aspect)
  const users = findUsers(outline)
  // Why there is no sample is for the sample's emitter to report. The page is of use without one.
  const sample = exactSampleOf(aspect).value
  const stems = stemsByLanguage(aspect, options)

  const files: OutputFile[] = []
  for (const { language, stem } of stems) {
    const page = { aspect, outline, language }
    const sections = await buildSections(page, users, sample, options)
    const overview = renderOverview(page, users, artifactLinks(artifacts, endings, stem))
    const name = shownText(aspect.preferredName, language)?.text ?? aspect.name
    const linkToIndex = index && markup`<a href="${hrefTo('index.html', stem)}">${title}</a> / `
    const content = renderDocument({
      kind: 'page',
      language,
      css,
      title: `${name} ${version}`,
      trail: [linkToIndex, markup`<b>${aspect.name}</b> ${version}`],
      tools: renderLanguageLinks(stems, stem),
      filterLabel: 'Filter',
      navigation: renderNavigation(sections, page),
      main: [overview, sections.map(renderSection)],
    })
    files.push({ path: `${stem}.html`, content })
  }
  return { files, diagnostics: [] }
}
