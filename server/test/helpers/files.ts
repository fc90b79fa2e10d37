/** Calls a file route: a download, or with `body` an upload. */
export function fetchFile(
  origin: string,
  { cookie }: { cookie: string },
  route: string,
  input: object = {},
  body?: Uint8Array | string,
) {
  const query = new URLSearchParams(Object.entries(input).map(([key, value]) => [key, String(value)]));
  return fetch(`${origin}/api/files/${route}?${query}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { cookie },
    body,
  });
}

/** `ok`, or why the server refused. */
export async function fileOutcome(sent: Promise<Response>): Promise<string> {
  const response = await sent;
  const text = await response.text();
  if (response.ok) return 'ok';
  const { data } = JSON.parse(text).error;
  return data.reason ?? data.code;
}
