import type { Aspect } from '../../model/elements.ts'
import type { Json } from '../../payload/shape.ts'
import { stemOf } from '../emitter.ts'
import { joined, markup, type Content, type Markup } from '../outline/markup.ts'
import { typeNamesOf } from '../types/names.ts'

const codeBlock = (label: string, code: Content): Markup => markup`<div class="code">
  <button class="copy scripted" type="button" aria-label="Copy the ${label}">Copy</button>
  <pre tabindex="0" role="group" aria-label="${label}">${code}</pre>
</div>`

/** In characters. Shared Entities can make the sample of a small model weigh many megabytes. */
const LONGEST_SAMPLE = 300_000

function withBoldKey(line: string): Content {
  const [, indent, key, rest] = /^( *)("(?:[^"\\]|\\.)*")(:.*)$/s.exec(line) ?? []
  return key ? markup`${indent}<b>${key}</b>${rest}` : line
}

export function sampleBlock(sample: Json): Markup {
  const text = JSON.stringify(sample, undefined, 2)
  if (text.length > LONGEST_SAMPLE)
    return markup`<p class="soft">The sample is too long for this page. Emit <code>sample</code> to get it as a file.</p>`
  return codeBlock('sample', joined(text.split('\n').map(withBoldKey), '\n'))
}

export function importBlock(aspect: Aspect): Markup {
  const name = typeNamesOf(aspect).aspect
  const specifier = `aspect:${stemOf(aspect)}`
  const lines = [
    markup`<b>import</b> ${name} <b>from</b> '${specifier}'\n`,
    markup`<b>import</b> { parse } <b>from</b> '${specifier}/validator'\n`,
    '\n',
    markup`<b>const</b> payload: ${name} = parse(<b>await</b> response.json())`,
  ]
  return codeBlock('import', lines)
}
