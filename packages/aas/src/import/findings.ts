import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'

type FindingRule = 'aas-rule-broken' | 'aas-guessed' | 'aas-lost'

/**
 * The warnings of an import. A template repeats its faults, so each is one diagnostic that lists
 * all its places. `at` is the path of an element.
 */
export class Findings {
  readonly #located: Diagnostic[] = []
  readonly #found = new Map<string, { rule: FindingRule; what: string; at: Set<string> }>()

  /** Warnings that have a place of their own in the text. */
  addAll(diagnostics: readonly Diagnostic[]): void {
    this.#located.push(...diagnostics)
  }

  /** The file breaks a rule of AAS. */
  addInvalid(what: string, at?: string): void {
    this.#add('aas-rule-broken', what, at)
  }

  addGuess(what: string, at?: string): void {
    this.#add('aas-guessed', what, at)
  }

  /** `what` starts the sentence "... is left out". */
  addLoss(what: string, at?: string): void {
    this.#add('aas-lost', what, at)
  }

  get diagnostics(): Diagnostic[] {
    const findings = [...this.#found.values()]
    const grouped = findings.map(({ rule, what, at }) => diagnostic(rule, { what, at: [...at] }))
    return [...this.#located, ...grouped]
  }

  #add(rule: FindingRule, what: string, at: string | undefined): void {
    const finding = this.#found.get(what) ?? { rule, what, at: new Set() }
    this.#found.set(what, finding)
    if (at !== undefined) finding.at.add(at)
  }
}

/** A text from the file, for a message. */
export function quote(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 59)}…` : text
  return JSON.stringify(short)
}
