import type { Aspect } from '../../model/elements.ts'
import type { Json } from '../../payload/shape.ts'
import { stemOf } from '../emitter.ts'
import { markup, type Content, type Markup } from '../outline/markup.ts'
import { typeNamesOf } from '../types/names.ts'

const codeBlock = (label: string, code: Content): Markup => markup`<div class="code">
  <button class="copy scripted" type="button" aria-label="Copy the ${label}">Copy</button>
  <pre tabindex="0" role="group" aria-label="${label}">${code}</pre>
</div>`

/** Colours make a long sample half as large again, and nobody reads that far. */
const MOST_COLOURED = 100_000

export function sampleBlock(sample: Json): Markup {
  const text = JSON.stringify(sample, undefined, 2)
  if (text.length > MOST_COLOURED) return codeBlock('sample', text)
  // Splitting at a group leaves the keys at the odd places.
  return codeBlock('sample', text.split(/(?<=\n +)("(?:[^"\\]|\\.)*")(?=:)/).map((part, index) => (index % 2 ? markup`<b>${part}</b>` : part)))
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
