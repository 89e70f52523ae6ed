import type { ResolveFnOutput, ResolveHookContext } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { SPECIFIER } from '../ids.ts'

/** Where the program started. It may change its working directory later. */
export const root = process.cwd()

/** For both kinds of Node's module hooks: `Output` is a promise in the asynchronous ones. */
export function resolve<Output>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Output,
): Output | ResolveFnOutput {
  if (SPECIFIER.test(specifier)) return { url: encodeURI(specifier), shortCircuit: true }
  if (!SPECIFIER.test(context.parentURL ?? '')) return next(specifier, context)
  // The module of a user's emitter may import a package.
  return next(specifier, { ...context, parentURL: pathToFileURL(join(root, 'index.js')).href })
}
