import { replaceHostFunctions } from '@samm/host/host.ts'
import type { Host } from '@samm/host/types.ts'
import {
  aFunction,
  checkCallOptions,
  unwrapAndWarn,
  type Checks,
} from '../diagnostics/option-checks.ts'

const CHECKS: Checks<Host> = {
  hash: aFunction,
  includes: aFunction,
  execute: aFunction,
  relativePath: aFunction,
  readAsset: aFunction,
}

/** Replaces some of the functions that depend on the platform, for the whole program. */
export function configureHost(functions: Partial<Host>): void {
  replaceHostFunctions(unwrapAndWarn(checkCallOptions(functions, CHECKS)))
}
