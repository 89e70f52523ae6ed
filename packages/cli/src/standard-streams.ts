/** Keeps a failed write to standard output or error from ending in a stack trace. */
export function guardStandardStreams(): void {
  let reported = false

  function onError(error: NodeJS.ErrnoException, stream: NodeJS.WriteStream): void {
    // A reader such as `head` may leave early. The work still finishes, and gives its exit code.
    if (error.code === 'EPIPE' || reported) return
    reported = true
    if (stream === process.stdout)
      process.stderr.write(`Standard output cannot be written: ${error.message}.\n`)
    // The error may come before or after the command has set its own code.
    process.once('exit', (code) => {
      if (code === 0) process.exitCode = 1
    })
  }

  for (const stream of [process.stdout, process.stderr])
    stream.on('error', (error) => onError(error, stream))
}
