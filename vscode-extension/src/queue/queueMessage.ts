const mostReasons = 3;

const files = (count: number) => `${String(count)} ${count === 1 ? 'file' : 'files'}`;

/** What to say of a corpus with no findings. It never sounds clean while some of it was not checked. */
export function verdictWithoutFindings(checked: number, reasons: string[]): string {
  if (reasons.length > 0) return `${checked > 0 ? `No findings in ${files(checked)}. ` : ''}${notChecked(reasons)}`;
  return checked > 0 ? `Nothing to review in ${files(checked)}.` : 'No annotated file was found here.';
}

export function queueMessage(findings: number, checked: number, reasons: string[]): string {
  if (findings === 0) return verdictWithoutFindings(checked, reasons);
  return `⏎ accept · Del dismiss · ↓ skip${reasons.length > 0 ? ` — ${notChecked(reasons)}` : ''}`;
}

function notChecked(reasons: string[]): string {
  const more = reasons.length > mostReasons ? ` · and ${String(reasons.length - mostReasons)} more` : '';
  return `Not checked: ${reasons.slice(0, mostReasons).join(' · ')}${more}`;
}
