import { setImmediate } from 'node:timers/promises'

/** Lets a waiting message in or out. The connection takes two turns of the event loop for one. */
export async function giveWay(): Promise<void> {
  await setImmediate()
  await setImmediate()
}
