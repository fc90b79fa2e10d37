/** A file for the caller to save or show. */
export interface Download {
  readonly name: string;
  readonly contentType: string;
  readonly body: Uint8Array | string;
  readonly inline: boolean;
}

/** `name` may hold a user's text. */
export function file(
  name: string,
  contentType: string,
  body: Download['body'],
  { inline = false } = {},
): Download {
  return { name, contentType, body, inline };
}

export function jsonFile(stem: string, content: unknown): Download {
  return file(`${stem}.json`, 'application/json', `${JSON.stringify(content, null, 2)}\n`);
}
