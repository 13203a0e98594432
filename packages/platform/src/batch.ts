interface Waiting<Input, Output> {
  input: Input;
  resolve(output: Output): void;
  reject(error: unknown): void;
}

const largestBatch = 200;
/** The next batch waits for the last one, but no longer than this: one stuck connection must not hold up everyone. */
const patienceMs = 50;

/**
 * Lets callers who come at about the same time share one run, which gives an output for each input, in order.
 * A caller only ever joins a run that has yet to start, so what it gets is never older than its call.
 */
export function batched<Input, Output>(run: (inputs: Input[]) => Promise<Output[]>): (input: Input) => Promise<Output> {
  const waiting: Waiting<Input, Output>[] = [];
  let busy = false;

  async function serve(batch: Waiting<Input, Output>[]): Promise<void> {
    try {
      const outputs = await run(batch.map(({ input }) => input));
      for (const [index, { resolve }] of batch.entries()) resolve(outputs[index] as Output);
    } catch (error) {
      // Each is tried alone, so that only the one at fault fails.
      if (batch.length === 1) batch[0]?.reject(error);
      else for (const alone of batch) void serve([alone]);
    }
  }

  async function serveAll(): Promise<void> {
    while (waiting.length > 0) {
      await new Promise((next) => {
        const patience = setTimeout(next, patienceMs);
        void serve(waiting.splice(0, largestBatch)).then(() => {
          clearTimeout(patience);
          // Those just served may be back at once.
          setImmediate(next);
        });
      });
    }
    busy = false;
  }

  return (input) =>
    new Promise((resolve, reject) => {
      waiting.push({ input, resolve, reject });
      if (!busy) setImmediate(serveAll);
      busy = true;
    });
}
