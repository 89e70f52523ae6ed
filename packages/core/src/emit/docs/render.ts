import { compareText } from '../../diagnostics/compare-text.ts'
import type { Aspect, ModelElement } from '../../model/elements.ts'
import type { Json } from '../../payload/shape.ts'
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
import { sampleOf } from '../sample/sample.ts'
import { cardOf, factsOf, usersIn, type Users } from './cards.ts'
import { artifactLinks, hrefTo } from './links.ts'
import { DEFAULT_TITLE, type DocsContext, type DocsOptions } from './options.ts'
import { descriptionOf, linkTo, type Page } from './page.ts'
import { documentOf, textOf } from './shell.ts'
import { payloadTree } from './tree.ts'
import { importBlock, sampleBlock } from './usage.ts'
import { viewerOf } from './viewer.ts'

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

const FOLDING = markup`<div class="folding scripted">
  <button type="button" value="open">Unfold all</button> <button type="button" value="close">Fold all</button>
</div>`

const idOf = ({ title }: Section): string => `section.${title.toLowerCase()}`

const byName = (a: ModelElement, b: ModelElement): number =>
  compareText(a.name.toLowerCase(), b.name.toLowerCase())

const chaptersOf = (page: Page, users: Users): Section[] =>
  CHAPTERS.flatMap(([family, title]) => {
    const elements = page.outline.elements
      .filter((element) => familyOf(element) === family)
      .sort(byName)
    return elements.length
      ? [{ title, elements, content: elements.map((element) => cardOf(element, page, users)) }]
      : []
  })

function entryOf(section: Section, page: Page): Markup {
  const { title, elements } = section
  const link = markup`<a href="#${idOf(section)}">${title}${elements && markup` <span>${elements.length}</span>`}</a>`
  if (!elements) return markup`<li>${link}</li>`
  const list = elements.map((element) => markup`<li>${linkTo(element, page)}</li>`)
  return markup`<li>${link}<details><summary aria-label="List of ${title}"></summary><ul>${list}</ul></details></li>\n`
}

async function sectionsOf(
  page: Page,
  users: Users,
  sample: Json | undefined,
  { diagram = 'compact' }: Options,
): Promise<Section[]> {
  const tree = payloadTree(page)
  return [
    ...(diagram ? [{ title: 'Diagram', content: await viewerOf(page, diagram) }] : []),
    { title: 'Payload', content: tree, tools: tree.text.includes('<details') && FOLDING },
    {
      title: 'Sample',
      content:
        sample === undefined
          ? markup`<p class="soft">No sample was found that meets all Constraints.</p>`
          : sampleBlock(sample),
    },
    { title: 'TypeScript', content: importBlock(page.aspect) },
    ...chaptersOf(page, users),
  ]
}

function overviewOf(page: Page, users: Users, files: Content): Markup {
  const { aspect, outline } = page
  const preferredName = shownText(aspect.preferredName, page.language)
  return markup`<section class="overview aspect" id="${outline.anchorOf(aspect)}">
    <header><h1>${preferredName ? textOf(preferredName) : aspect.name}</h1> <span class="badge">Aspect</span></header>
    <p class="urn">${aspect.urn}</p>
    ${descriptionOf(aspect, page)}${factsOf(aspect, page, users)}${files}
  </section>`
}

export async function renderPages(aspect: Aspect, options: Options): Promise<EmitResult> {
  const { css, title = DEFAULT_TITLE, artifacts = [], index } = options
  const { version } = urnOf(aspect)
  const outline = outlineOf(aspect)
  const users = usersIn(outline)
  // Why there is no sample is for the sample's emitter to report. The page is of use without one.
  const sample = sampleOf(aspect).value
  const stems = stemsByLanguage(aspect, options)

  const files: OutputFile[] = []
  for (const { language, stem } of stems) {
    const page = { aspect, outline, language }
    const sections = await sectionsOf(page, users, sample, options)
    const translations = stems.map(
      (other) =>
        markup`<a href="${hrefTo(`${other.stem}.html`, stem)}" hreflang="${other.language}"${
          other.stem === stem && markup` aria-current="page"`
        }>${other.language}</a>`,
    )
    const content = documentOf({
      kind: 'page',
      language,
      css,
      title: `${shownText(aspect.preferredName, language)?.text ?? aspect.name} ${version}`,
      trail: [
        index && markup`<a href="${hrefTo('index.html', stem)}">${title}</a> / `,
        markup`<b>${aspect.name}</b> ${version}`,
      ],
      tools:
        stems.length > 1 &&
        markup`<nav class="languages" aria-label="Languages">${translations}</nav>`,
      filterLabel: 'Filter',
      navigation: markup`<ul><li>${linkTo(aspect, page, 'Overview')}</li>${sections.map((section) => entryOf(section, page))}</ul>`,
      main: [
        overviewOf(page, users, artifactLinks(artifacts, stem)),
        sections.map(
          (section) => markup`\n<section id="${idOf(section)}">
          <header><h2>${section.title}</h2>${section.tools}</header>
          ${section.content}</section>`,
        ),
      ],
    })
    files.push({ path: `${stem}.html`, content })
  }
  return { files, diagnostics: [] }
}
