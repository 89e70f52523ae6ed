export const NAME = 'samm'
export const SCHEME = 'aspect:'

export const SPECIFIER = /^aspect:/
export const MODULE_ID = /^\0aspect:/

/** The `\0` tells other plugins that there is no file to read. */
export const idOf = (specifier: string): string => `\0${specifier}`

export const specifierOf = (id: string): string => id.slice(1)
