import { invalidArgument, isBytes, isContent } from '../diagnostics/arguments.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { isRecord } from '../diagnostics/option-checks.ts'
import type { Listing, ModelSource, ResolutionStrategy, Resolver } from './strategy.ts'
import { unreadableSource } from './unreadable.ts'
import { listZip } from './zip.ts'

export const isModelSource = (value: unknown): value is ModelSource =>
  isRecord(value) && typeof value.path === 'string' && isContent(value.content)

export function isResolver(value: unknown): value is Resolver {
  if (!isRecord(value)) return typeof value === 'function'
  return typeof value.list === 'function' || typeof value.resolve === 'function'
}

/** Lists nothing, and says why. */
export const failingStrategy = (
  name: string,
  ...diagnostics: Diagnostic[]
): ResolutionStrategy => ({
  name,
  list: () => ({ sources: [], diagnostics }),
})

/** For a strategy that was made with a wrong value. Its fault shows when it is used. */
export const invalidStrategy = (
  argument: string,
  expected: string,
  value: unknown,
): ResolutionStrategy =>
  failingStrategy(`a faulty ${argument}`, invalidArgument(argument, expected, value))

/** Turtle by file name. The names only serve diagnostics. */
export function fromMemory(
  files: Readonly<Record<string, string | Uint8Array>>,
): ResolutionStrategy {
  if (!isRecord(files) || Symbol.iterator in files) {
    return invalidStrategy('files', 'an object with Turtle by file name', files)
  }
  return {
    name: 'the models in memory',
    list: () => ({ sources: Object.entries(files).map(([path, content]) => ({ path, content })) }),
  }
}

/** A namespace zip, as bytes. */
export function fromZip(zip: Uint8Array): ResolutionStrategy {
  if (!isBytes(zip) && !((zip as unknown) instanceof ArrayBuffer)) {
    return invalidStrategy('zip', 'the bytes of a zip', zip)
  }
  return { name: 'the zip in memory', list: () => listZip('models.zip', zip) }
}

function strategyOf(resolver: Resolver): ResolutionStrategy {
  if (!isResolver(resolver))
    return invalidStrategy('resolver', 'a strategy or a function', resolver)
  if (typeof resolver !== 'function') return resolver
  return { name: `the resolver ${resolver.name || 'function'}`, resolve: resolver }
}

const linksOfChains = new WeakMap<ResolutionStrategy, readonly ResolutionStrategy[]>()

/**
 * Tries several strategies in order. Listed files come before what a `resolve` function answers.
 */
export function chain(...resolvers: readonly Resolver[]): ResolutionStrategy {
  const links = strategiesOf(resolvers)
  const strategy: ResolutionStrategy = {
    name: links.map(({ name }) => name).join('; '),
    watched: links.flatMap(({ watched = [] }) => watched),
    async list() {
      const listings = await Promise.all(links.map(listingOf))
      return {
        sources: listings.flatMap(({ sources }) => sources),
        diagnostics: listings.flatMap(({ diagnostics = [] }) => diagnostics),
      }
    },
    async resolve(urn) {
      for (const link of links) {
        const found = await link.resolve?.(urn)
        if (found) return found
      }
      return undefined
    },
  }
  linksOfChains.set(strategy, links)
  return strategy
}

/** With chains taken apart, so that each link keeps its rank. */
export const strategiesOf = (resolvers: readonly Resolver[]): ResolutionStrategy[] =>
  resolvers.map(strategyOf).flatMap((strategy) => linksOfChains.get(strategy) ?? [strategy])

/** What a strategy lists. The failure of a user's own strategy is a diagnostic too. */
export async function listingOf(strategy: ResolutionStrategy): Promise<Listing> {
  try {
    const listing = (await strategy.list?.()) ?? { sources: [] }
    if (!Array.isArray(listing.sources)) throw new TypeError('its list() gives no { sources }')
    const wrong = listing.sources.findIndex((source) => !isModelSource(source))
    if (wrong < 0) return listing
    const name = listing.sources[wrong]?.path ?? `the source at index ${wrong}`
    throw new TypeError(`${name} must have a path, and a string or bytes as its content`)
  } catch (error) {
    return { sources: [], diagnostics: [unreadableSource(strategy.name, error)] }
  }
}
