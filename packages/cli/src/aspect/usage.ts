import { defineAction } from './action.ts'

export const usage = defineAction({
  summary: 'List what refers to an element, a file or a namespace',
  flags: {},
  async run(model, flags) {
    const { printUsage } = await import('../edit/usage.ts')
    return printUsage(model, flags)
  },
})
