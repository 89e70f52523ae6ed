import { getOrCreate } from '../../common/maps.ts'

/**
 * HTML or SVG that is safe to write as it is. Any other value is escaped on its way into a
 * template.
 */
export class Markup {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

/** `false` and `undefined` leave nothing, so that `condition && markup` works. */
export type Content = Markup | string | number | false | undefined | readonly Content[]

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
}
const UNPRINTABLE = /[^\t\n\r -~\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** Replaces the characters that XML forbids, even as references. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, '\ufffd')

// Printable ASCII without the four above. Most texts are, and this is quick to find out.
const PLAIN_TEXT = /^[ !#-%'-;=?-~]*$/

function escapeText(text: string): string {
  if (PLAIN_TEXT.test(text)) return text
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character)
}

function printContent(content: Content): string {
  if (content instanceof Markup) return content.text
  if (typeof content === 'string') return escapeText(content)
  if (typeof content === 'number') return String(content)
  // Unlike `join`, adding strings does not copy them, once more for each level of the page.
  let text = ''
  for (const part of content || []) text += printContent(part)
  return text
}

const unindented = new WeakMap<TemplateStringsArray, string[]>()

/**
 * A template for HTML and SVG. Attribute values must stand in double quotes. The indentation of the
 * source is dropped.
 */
export function markup(template: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  const parts = getOrCreate(unindented, template, () =>
    template.map((part) => part.replace(/\n\s*/g, '\n')),
  )
  let text = ''
  for (const [index, part] of parts.entries()) text += part + printContent(contents[index])
  return new Markup(text)
}

export const joined = (contents: readonly Content[], separator: Content): Content =>
  contents.map((content, index) => (index ? [separator, content] : content))

/**
 * One of our own style sheets or scripts, without its indentation and the comments that have lines
 * to themselves.
 */
export const minify = (source: string): string =>
  source.replace(/^\s*(\/\*.*?\*\/|\/\/[^\n]*)\n/gms, '').replace(/\n\s+/g, '\n')
