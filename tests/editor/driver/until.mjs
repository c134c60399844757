import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `probe` gives a truthy value. The limit only turns a hang into a failure. */
export async function until(what, probe) {
  for (const end = Date.now() + 60_000; Date.now() < end; await sleep(100)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
