import type { App } from './app.ts'
import type { Step } from './step.ts'

/** Several scripts of one file share their sentence. */
function joinAdvice(steps: readonly Step[]): string[] {
  const bySentence = new Map<string, string>()
  for (const { advice } of steps) {
    const sentence = advice.slice(0, advice.indexOf('\n\n') + 2)
    const lines = advice.slice(sentence.length)
    bySentence.set(sentence, (bySentence.get(sentence) ?? '') + lines)
  }
  return [...bySentence].map(([sentence, lines]) => sentence + lines)
}

interface Remainder {
  /** The steps that `--write` would make. */
  readonly possible: readonly Step[]
  readonly unsure: readonly Step[]
  readonly note?: string
  /** The Aspect to show in the example of an import. */
  readonly aspect: string
}

/** What is left for the user to do. */
export function describeRemainder(app: App, { possible, unsure, note, aspect }: Remainder): string {
  const paragraphs: string[] = []
  if (!app.dependsOn('unplugin-samm'))
    paragraphs.push('Add unplugin-samm to the dependencies in package.json.\n')
  if (possible.length)
    paragraphs.push(
      ...joinAdvice(possible),
      '"sammc init --write" makes the edits above for you.\n',
    )
  if (unsure.length)
    paragraphs.push(
      'sammc cannot be sure of what follows, so edit it by hand.\n',
      ...joinAdvice(unsure),
    )
  if (note) paragraphs.push(note)
  const example = `import ${aspect} from 'aspect:${aspect}'`
  paragraphs.push(`Then use an Aspect as a type and as a value:\n\n  ${example}\n`)
  return paragraphs.join('\n')
}
