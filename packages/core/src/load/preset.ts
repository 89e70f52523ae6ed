import { getOrCreate } from '../common/maps.ts'
import type { Diagnostic, RuleName } from '../diagnostics/diagnostic.ts'
import type { Node } from '../migrate/graph.ts'
import type { Companion, Companions, ReadCompanions } from '../resolve/companions.ts'
import type { Linker } from '../resolve/linker.ts'
import type { ModelFile, SourceFile } from '../resolve/model-file.ts'
import { reviewNode } from '../validate/catena-x/elements.ts'
import { reviewRelease } from '../validate/catena-x/release.ts'

/** General advice, and the stricter rule that takes its place. */
const REPLACED: Partial<Record<RuleName, RuleName>> = {
  naming: 'catena-x-naming',
  undocumented: 'catena-x-undocumented',
}

/** Runs `preset: 'catena-x'` over one snapshot, in which each companion is read once. */
export class CatenaXReview {
  readonly #read?: ReadCompanions
  readonly #companions = new Map<string, Companions | undefined>()

  constructor(read?: ReadCompanions) {
    this.#read = read
  }

  companionsOf(file: ModelFile): Companion[] {
    const companions = this.#findCompanions(file)
    return companions ? [companions.metadata, companions.releaseNotes] : []
  }

  /** Of those of the nodes that are the user's own, and of their files. */
  check(nodes: readonly Node[], linker: Linker): Diagnostic[] {
    const ownFileOf = ({ document }: Node): SourceFile | [] => {
      const file = linker.fileOf(document)
      return file && !file.dependency ? file : []
    }
    const files = new Set(nodes.flatMap(ownFileOf))
    const documents = new Set([...files].map(({ document }) => document))
    const own = nodes.filter(({ document }) => documents.has(document))
    return [
      ...[...files].flatMap((file) => reviewRelease(file, linker, this.#findCompanions)),
      ...own.flatMap((node) => reviewNode(node, linker)),
    ]
  }

  readonly #findCompanions = ({ path }: ModelFile): Companions | undefined =>
    getOrCreate(this.#companions, path, () => this.#read?.(path))
}

/** Joins general advice with the preset's findings, so that no fault is reported twice. */
export function mergeAdvice(
  advice: readonly Diagnostic[],
  findings: readonly Diagnostic[],
): Diagnostic[] {
  const found = new Set(findings.map(({ rule, element }) => `${rule} ${element}`))
  const left = advice.filter(({ rule, element }) => !found.has(`${REPLACED[rule]} ${element}`))
  return [...left, ...findings]
}
