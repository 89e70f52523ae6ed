import type { Aspect } from '../../model/elements.ts'
import { stringifyExactJson, type ExactJson } from '../../payload/exact-json.ts'
import { stemOf } from '../emitter.ts'
import { joined, markup, type Content, type Markup } from '../outline/markup.ts'
import { typeNamesOf } from '../types/names.ts'
import { renderRemark } from './texts.ts'

const renderCode = (label: string, code: Content): Markup => markup`<div class="code">
  <button class="copy scripted" type="button" aria-label="Copy the ${label}">Copy</button>
  <pre tabindex="0" role="group" aria-label="${label}">${code}</pre>
</div>`

/** In characters. Shared Entities can make the sample of a small model weigh many megabytes. */
const LONGEST_SAMPLE = 300_000

function renderJsonLine(line: string): Content {
  const [, indent, key, rest] = /^( *)("(?:[^"\\]|\\.)*")(:.*)$/s.exec(line) ?? []
  return key ? markup`${indent}<b>${key}</b>${rest}` : line
}

export function renderSample(sample: ExactJson | undefined): Markup {
  if (sample === undefined) return renderRemark('No sample was found that meets all Constraints.')
  const text = stringifyExactJson(sample, 2)
  if (text.length > LONGEST_SAMPLE) {
    const advice = markup`Emit <code>sample</code> to get it as a file.`
    return renderRemark(['The sample is too long for this page. ', advice])
  }
  return renderCode('sample', joined(text.split('\n').map(renderJsonLine), '\n'))
}

export function renderImport(aspect: Aspect): Markup {
  const name = typeNamesOf(aspect).aspect
  const specifier = `aspect:${stemOf(aspect)}`
  const lines = [
    markup`<b>import</b> ${name} <b>from</b> '${specifier}'\n`,
    markup`<b>import</b> { parse } <b>from</b> '${specifier}/validator'\n`,
    '\n',
    markup`<b>const</b> payload: ${name} = parse(<b>await</b> response.json())`,
  ]
  return renderCode('import', lines)
}
