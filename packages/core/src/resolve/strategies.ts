import type { Listing, ResolutionStrategy, Resolver } from './strategy.ts'
import { unreadableSource } from './unreadable.ts'
import { listZip } from './zip.ts'

/** Turtle by file name. The names only serve diagnostics. */
export const fromMemory = (
  files: Readonly<Record<string, string | Uint8Array>>,
): ResolutionStrategy => ({
  name: 'the models in memory',
  list: () => ({ sources: Object.entries(files).map(([path, content]) => ({ path, content })) }),
})

/** A namespace zip, as bytes. */
export const fromZip = (zip: Uint8Array): ResolutionStrategy => ({
  name: 'the zip in memory',
  list: () => listZip('models.zip', zip),
})

const strategyOf = (resolver: Resolver): ResolutionStrategy =>
  typeof resolver === 'function'
    ? { name: `the resolver ${resolver.name || 'function'}`, resolve: resolver }
    : resolver

const linksOfChains = new WeakMap<ResolutionStrategy, readonly ResolutionStrategy[]>()

/** Tries several strategies in order. Listed files come before what a `resolve` function answers. */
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
    return (await strategy.list?.()) ?? { sources: [] }
  } catch (error) {
    return {
      sources: [],
      diagnostics: [
        unreadableSource(strategy.name, error instanceof Error ? error : new Error(String(error))),
      ],
    }
  }
}
