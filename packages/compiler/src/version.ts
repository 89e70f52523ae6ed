import manifest from '../../../package.json' with { type: 'json' }

/** A hash of our sources, which the build puts in. */
declare const SAMM_SOURCE_HASH: string | undefined

const sourceHash = typeof SAMM_SOURCE_HASH === 'string' ? SAMM_SOURCE_HASH : Math.random()

export const version: string = manifest.version

/**
 * Changes with our code, also between two builds of one version. Code that runs unbuilt shares no
 * cache with another process.
 */
export const buildId = `${version}+${sourceHash}`
