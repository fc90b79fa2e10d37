export function download(fileName: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  URL.revokeObjectURL(link.href);
}

/** Saves a design file under the project's name. The browser replaces what a file name cannot hold. */
export function downloadDesign(name: string, file: Record<string, unknown>): void {
  const text = JSON.stringify({ ...file, name }, null, 2);
  download(`${name}.json`, new Blob([text, '\n'], { type: 'application/json' }));
}
