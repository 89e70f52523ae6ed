/** Text as inline code, which may hold backticks of its own, as a pattern can. */
export function code(text: string): string {
  const line = text.replace(/\s*\n\s*/g, ' ')
  if (!line.includes('`')) return `\`${line}\``
  let fence = '``'
  while (line.includes(fence)) fence += fence
  return `${fence} ${line} ${fence}`
}

/** Those that are empty are left out. */
export const paragraphs = (...texts: readonly (string | undefined)[]): string =>
  texts.filter(Boolean).join('\n\n')

/** A label, and what there is to say under it. */
export type Fact = readonly [label: string, values: readonly string[]]

const MOST_VALUES = 20

function showValues(values: readonly string[]): string {
  const shown = values.slice(0, MOST_VALUES).join(', ')
  return values.length > MOST_VALUES ? `${shown}, and ${values.length - MOST_VALUES} more` : shown
}

export const listFacts = (facts: readonly Fact[]): string =>
  facts
    .filter(([, values]) => values.length)
    .map(([label, values]) => `- ${label}: ${showValues(values)}`)
    .join('\n')
