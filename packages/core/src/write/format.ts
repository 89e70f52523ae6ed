import type { Result } from '../diagnostics/result.ts'
import { rewriteFile, type RewriteOptions, type RewrittenFile } from './files.ts'
import { reprint } from './reprint.ts'
import { readSource, type TurtleSource } from './rewrite.ts'
import { checkRewrite } from './same-graph.ts'

/** Turtle in the canonical layout. It is checked to hold the same graph and the same comments. */
export const formatTurtle = (source: TurtleSource): Result<string> =>
  readSource(source).flatMap(({ tree, path }) => checkRewrite(tree, reprint(tree), path))

/** Formats a file in place. It becomes UTF-8 without a byte order mark, as SAMM's guidelines ask. */
export const formatFile = (
  path: string,
  options?: RewriteOptions,
): Promise<Result<RewrittenFile>> =>
  rewriteFile(path, { text: formatTurtle, bytes: (text) => Buffer.from(text) }, options)
