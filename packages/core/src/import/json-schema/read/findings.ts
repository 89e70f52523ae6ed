import { diagnostic, inOrder, type Diagnostic } from '../../../diagnostics/diagnostic.ts'
import { isIdle, isRule, isWellFormed } from './keywords.ts'
import type { JsonNode } from './node.ts'

type FindingRule =
  'schema-reshaped' | 'schema-narrowed' | 'schema-rule-lost' | 'schema-note-lost' | 'schema-guessed'

const OPEN_OBJECTS = 'since a payload may always have further keys'
const FIXED_KEYS = 'since an Entity has only fixed keys'

function explainLoss(keyword: JsonNode): string {
  const { key, text } = keyword
  if (!isWellFormed(keyword)) return `"${key}" is left out, since it cannot have such a value`
  if (key === 'format') return `The format "${text}" is left out`
  if (!/^(additional|unevaluated|pattern)Properties$/.test(key)) return `"${key}" is left out`
  return `"${key}" is left out, ${keyword.isFalse ? OPEN_OBJECTS : FIXED_KEYS}`
}

/**
 * What an import has to report. It knows which keywords have had an effect, so that any other
 * keyword of a schema that was read is reported as lost.
 */
export class Findings {
  readonly #diagnostics: Diagnostic[] = []
  readonly #read = new Set<JsonNode>()
  readonly #used = new Set<JsonNode>()

  addAll(diagnostics: readonly Diagnostic[]): void {
    this.#diagnostics.push(...diagnostics)
  }

  /** Payloads must be rewritten to fit the model. */
  addReshaping(what: string, at: JsonNode): void {
    this.#diagnostics.push(toDiagnostic('schema-reshaped', what, at))
  }

  /** The model refuses payloads that the schema accepts. */
  addNarrowing(what: string, at: JsonNode): void {
    this.#diagnostics.push(toDiagnostic('schema-narrowed', what, at))
  }

  /** The model accepts payloads that the schema refuses. */
  addLoss(what: string, at: JsonNode): void {
    this.#used.add(at)
    this.#diagnostics.push(toDiagnostic('schema-rule-lost', what, at))
  }

  addGuess(what: string, at: JsonNode): void {
    this.#diagnostics.push(toDiagnostic('schema-guessed', what, at))
  }

  markRead(schema: JsonNode): void {
    if (schema.type === 'object') this.#read.add(schema)
  }

  markUsed(...keywords: readonly JsonNode[]): void {
    for (const keyword of keywords) this.#used.add(keyword)
  }

  get diagnostics(): Diagnostic[] {
    const keywords = [...this.#read].flatMap((schema) => schema.children)
    const unused = keywords.filter((keyword) => !this.#used.has(keyword) && !isIdle(keyword))
    const losses = unused.map((keyword) => {
      const rule = isRule(keyword) ? 'schema-rule-lost' : 'schema-note-lost'
      return toDiagnostic(rule, explainLoss(keyword), keyword)
    })
    return inOrder([...this.#diagnostics, ...losses])
  }
}

const toDiagnostic = (rule: FindingRule, what: string, at: JsonNode): Diagnostic =>
  diagnostic(rule, { what, pointer: at.pointer }, at.location)
