#!/usr/bin/env node
import module from 'node:module'

// The cache holds only what is loaded after it is switched on, so the import cannot be static.
// Node has it from 22.8 on.
module.enableCompileCache?.()
await import('../dist/cli.js')
