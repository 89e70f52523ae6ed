/** One change to one file of the project. */
export interface Step {
  /** From the project's root. */
  readonly file: string
  /** A sentence and the lines to add, for a user who makes the change by hand. */
  readonly advice: string
  /** The text to start from if the file does not exist. Without it, no file is made. */
  readonly initialText?: string
  /** The new text, the same text if nothing is left to do, or nothing if the edit is not sure. */
  edit(text: string): string | undefined
}

export function formatAdvice(sentence: string, ...lines: string[]): string {
  const indented = lines.map((line) => line && `  ${line}`)
  return `${sentence}:\n\n${indented.join('\n')}\n`
}
