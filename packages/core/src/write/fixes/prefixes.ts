import { getOrCreate } from '../../common/maps.ts'
import type { DiagnosticOf } from '../../diagnostics/diagnostic.ts'
import { isOneOf, type Token } from '../../parse/tokens.ts'
import { tryUrn } from '../../urn/urn.ts'
import { localNameOf } from '../../vocabulary/namespaces.ts'
import { offsetOf, type FaultyFile, type Fix } from './fix.ts'
import { Speller } from './speller.ts'

const MOST_NAMESPACES = 5

/** Declares a prefix, or changes its uses to one that is declared. */
export function fixPrefix(file: FaultyFile, fault: DiagnosticOf<'unknown-prefix'>): Fix[] {
  const { prefix, usual, suggestion } = fault.data
  const uses = file.tokens.filter(
    (token) => isOneOf(token, 'prefixed', 'type') && token.prefix === prefix,
  )

  function declare(namespace: string, isSafe = false): Fix {
    const speller = new Speller(file.tree, offsetOf(file.tree, fault))
    const line = speller.declare(prefix, namespace)
    return { title: `Add ${line}`, edits: speller.edits, isSafe }
  }

  const isDeclaredLater = file.tree.statements.some(
    (statement) => statement.kind === 'prefix' && statement.prefix === prefix,
  )
  if (usual) return [declare(usual, !isDeclaredLater)]
  const namespaces = prefix === '' ? namespaceOfFolder(file.path) : namespacesDefining(file, uses)
  const fixes = namespaces.map((namespace) => declare(namespace))
  if (suggestion === undefined) return fixes
  const edits = uses.map(({ start }) => ({ start, end: start + prefix.length, text: suggestion }))
  return [{ title: `Change ${prefix}: to ${suggestion}:`, edits, isSafe: false }, ...fixes]
}

/** A model's usual place is `<namespace>/<version>/<file>`. */
function namespaceOfFolder(path: string): string[] {
  const [namespace, version] = path.split(/[\\/]/).slice(-3)
  const urn = `urn:samm:${namespace}:${version}#`
  return tryUrn(urn) ? [urn] : []
}

/** The namespaces that define every name that is used, with later versions first. */
function namespacesDefining({ defined }: FaultyFile, uses: readonly Token[]): string[] {
  const wanted = new Set(uses.map(({ value }) => value))
  const found = new Map<string, Set<string>>()
  for (const iri of defined?.() ?? []) {
    const name = localNameOf(iri)
    if (wanted.has(name)) getOrCreate(found, iri.slice(0, -name.length), () => new Set()).add(name)
  }
  return [...found]
    .filter(([, names]) => names.size === wanted.size)
    .map(([namespace]) => namespace)
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
    .slice(0, MOST_NAMESPACES)
}
