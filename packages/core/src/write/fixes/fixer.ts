import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import { parseTolerantly } from '../../parse/turtle.ts'
import { LATEST_VERSION } from '../../vocabulary/namespaces.ts'
import type { Edit } from '../edits.ts'
import { migrateTurtle } from '../migrate.ts'
import { fixDocumentation } from './documentation.ts'
import type { FaultyFile, Fix } from './fix.ts'
import { fixName } from './names.ts'
import { fixPrefix } from './prefixes.ts'
import { fixMissingDot, fixSign } from './signs.ts'
import { fixWithStub } from './stubs.ts'

/** Safe fixes that can be applied together. */
export interface SafeFixes {
  readonly fixed: readonly { readonly fault: Diagnostic; readonly title: string }[]
  readonly edits: readonly Edit[]
}

/** Turns the diagnostics of one file into edits of its text. */
export class Fixer {
  readonly #file: FaultyFile
  #migration?: Fix[]

  /** `text` is what the diagnostics are about, without a byte order mark. */
  constructor(path: string, text: string, { defined }: Pick<FaultyFile, 'defined'> = {}) {
    const { tree, tokens } = parseTolerantly(text, path)
    this.#file = { path, tree, tokens, defined }
  }

  /** The likeliest comes first. */
  fixesFor(fault: Diagnostic): Fix[] {
    const file = this.#file
    switch (fault.rule) {
      case 'syntax':
        return fixSign(file, fault)
      case 'missing-dot':
        return fixMissingDot(file, fault)
      case 'unknown-prefix':
        return fixPrefix(file, fault)
      case 'unresolved': {
        const { reference, suggestion } = fault.data
        return [...fixName(file, fault, reference, suggestion), ...fixWithStub(file, fault)]
      }
      case 'unknown-attribute':
        return fixName(file, fault, fault.data.attribute, fault.data.suggestion)
      case 'missing-attribute':
        return fixName(file, fault, fault.data.misspelt, fault.data.attribute)
      case 'missing-data-type':
        return fixName(file, fault, fault.data.misspelt, 'samm:dataType')
      case 'missing-member-type':
        return fixName(file, fault, fault.data.misspelt, fault.data.suggestion)
      case 'wrong-type-reference':
        return fixName(file, fault, fault.data.actual, fault.data.suggestion)
      case 'foreign-assertion':
        return fixName(file, fault, fault.data.property, fault.data.suggestion)
      case 'foreign-statement':
        return fixName(file, fault, fault.data.word, fault.data.instead)
      case 'undocumented':
        return fixDocumentation(file, fault)
      case 'newer-word':
        return this.migration()
      default:
        return []
    }
  }

  /** Brings the file to the latest SAMM. There is none if it is there, or has a syntax error. */
  migration(): Fix[] {
    this.#migration ??= fixVersion(this.#file)
    return this.#migration
  }

  /** A fix that touches the text of an earlier one is left for the next round. */
  safeFixes(diagnostics: readonly Diagnostic[]): SafeFixes {
    const fixed: SafeFixes['fixed'][number][] = []
    const edits: Edit[] = []
    for (const fault of diagnostics) {
      const fix = this.fixesFor(fault).find(({ isSafe }) => isSafe)
      if (!fix) continue
      // Two fixes may add the same prefix line.
      const fresh = fix.edits.filter((edit) => !edits.some((other) => isSame(edit, other)))
      if (!fresh.length || fresh.some((edit) => edits.some((other) => overlap(edit, other))))
        continue
      fixed.push({ fault, title: fix.title })
      edits.push(...fresh)
    }
    return { fixed, edits }
  }
}

function fixVersion({ path, tree: { text } }: FaultyFile): Fix[] {
  const migrated = migrateTurtle({ path, content: text })
  if (!migrated.ok || migrated.value === text) return []
  const edits = [{ start: 0, end: text.length, text: migrated.value }]
  // A warning says that something would be lost.
  const isSafe = !migrated.diagnostics.length
  return [{ title: `Migrate the file to SAMM ${LATEST_VERSION}`, edits, isSafe }]
}

const isSame = (a: Edit, b: Edit): boolean =>
  a.start === b.start && a.end === b.end && a.text === b.text

const overlap = (a: Edit, b: Edit): boolean => a.start < b.end && b.start < a.end
