export function download(name: string, content: string | Blob): void {
  const type = name.endsWith('.svg') ? 'image/svg+xml' : 'text/plain';
  const address = URL.createObjectURL(typeof content === 'string' ? new Blob([content], { type }) : content);
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
  // The browser reads it a moment later.
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
