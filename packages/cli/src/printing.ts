export * from '@samm/compiler/terminal/printing.ts'
