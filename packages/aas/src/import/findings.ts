import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'

type FindingRule = 'aas-rule-broken' | 'aas-guessed' | 'aas-lost'

/** The warnings of an import. A template repeats its faults, so each is one diagnostic that lists all its places. */
export class Findings {
  readonly #found = new Map<string, { rule: FindingRule; what: string; at: Set<string> }>()

  broken(what: string, at?: string): void {
    this.#add('aas-rule-broken', what, at)
  }

  guessed(what: string, at?: string): void {
    this.#add('aas-guessed', what, at)
  }

  /** `what` starts the sentence "... is left out". */
  lost(what: string, at?: string): void {
    this.#add('aas-lost', what, at)
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()].map(({ rule, what, at }) =>
      diagnostic(rule, { what, at: [...at] }),
    )
  }

  #add(rule: FindingRule, what: string, at: string | undefined): void {
    const finding = this.#found.get(what) ?? { rule, what, at: new Set() }
    this.#found.set(what, finding)
    if (at !== undefined) finding.at.add(at)
  }
}

/** A text from the file, for a message. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text)
