import { getOrCreate } from '@samm/core/common/maps.ts'
import { emptyDocument } from '@samm/core/migrate/document.ts'
import type { Document } from '@samm/core/migrate/graph.ts'
import { GraphReader } from '@samm/core/migrate/reader.ts'
import type { TurtleTree } from '@samm/core/parse/syntax.ts'
import type { Token } from '@samm/core/parse/tokens.ts'
import { parseTolerantly } from '@samm/core/parse/turtle.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { LIMITS } from '@samm/core/vocabulary/limits.ts'
import { SAMM_VERSIONS } from '@samm/core/vocabulary/namespaces.ts'
import { findNames, type Name } from './names.ts'

/** All that can be made out of a file, which may be half typed. */
export interface Draft {
  readonly tree: TurtleTree
  /** Without the comments. */
  readonly tokens: readonly Token[]
  readonly names: readonly Name[]
  readonly document: Document
}

/** A draft takes many times the size of its file, and a search may read every file. */
const MOST_KEPT = 8

/** By path, with the most recent last. */
const kept = new Map<string, { readonly file: SourceFile; readonly draft: Draft }>()

function readDraft({ path, text }: SourceFile): Draft {
  const { tree, tokens } = parseTolerantly(text.length > LIMITS.fileSize ? '' : text, path)
  const document: Document = { ...emptyDocument(path), lineStarts: tree.lineStarts }
  const { versions } = new GraphReader(document, tree).read()
  document.version = SAMM_VERSIONS.findLast((version) => versions.has(version))
  return { tree, tokens, names: findNames(tree, tokens), document }
}

export function draftOf(file: SourceFile): Draft {
  const known = kept.get(file.path)
  const draft = known?.file === file ? known.draft : readDraft(file)
  kept.delete(file.path)
  kept.set(file.path, { file, draft })
  for (const path of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(path)
  return draft
}

const salvaged = new WeakMap<SourceFile, Document>()

/** The compiler's own reading of a file, unless a syntax error has left that empty. */
export function documentOf(file: SourceFile): Document {
  if (!file.summary.unreadable) return file.document
  return getOrCreate(salvaged, file, () => draftOf(file).document)
}
