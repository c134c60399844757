/** The time that a share of all times is within, in whole milliseconds. */
export function percentile(times, share) {
  return times.toSorted((one, other) => one - other)[Math.ceil(share * times.length) - 1].toFixed(0);
}
