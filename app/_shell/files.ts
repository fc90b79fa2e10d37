import type { FileRouter } from '@server/api/file-router';
import { TRPCClientError } from '@trpc/client';
import type { AnyProcedure, inferProcedureInput, inferProcedureOutput } from '@trpc/server';
import { download } from './download';

/** Each procedure of a nested router with its dotted name. */
type Routes<Record, Prefix extends string = ''> = {
  [Key in keyof Record & string]: Record[Key] extends AnyProcedure
    ? { name: `${Prefix}${Key}`; procedure: Record[Key] }
    : Routes<Record[Key], `${Prefix}${Key}.`>;
}[keyof Record & string];

type Route = Routes<FileRouter['_def']['record']>;
type Procedure<Name> = Extract<Route, { name: Name }>['procedure'];
export type FileRoute = Route['name'];
export type FileInput<Name extends FileRoute> = inferProcedureInput<Procedure<Name>>;

export function fileUrl<Name extends FileRoute>(route: Name, input: FileInput<Name>): string {
  const given = Object.entries(input ?? {}).filter(([, value]) => value !== undefined);
  return `/api/files/${route}?${new URLSearchParams(given.map(([key, value]) => [key, String(value)]))}`;
}

async function send(url: string, options?: RequestInit): Promise<Response> {
  const response = await fetch(url, options);
  if (!response.ok) throw TRPCClientError.from(await response.json());
  return response;
}

function fileNameOf({ headers }: Response): string {
  const header = headers.get('content-disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;\s]+)$/.exec(header)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/filename="?([^"]+)/.exec(header)?.[1] ?? 'download');
}

/** Unlike a link, this tells when the file is ready, and a refusal leaves the page in place. */
export async function downloadFile<Name extends FileRoute>(
  route: Name,
  input: FileInput<Name>,
  signal?: AbortSignal,
): Promise<void> {
  const response = await send(fileUrl(route, input), { signal });
  download(fileNameOf(response), await response.blob());
}

export async function uploadFile<Name extends FileRoute>(
  route: Name,
  input: FileInput<Name>,
  body: Blob,
): Promise<inferProcedureOutput<Procedure<Name>>> {
  return (await send(fileUrl(route, input), { method: 'POST', body })).json();
}
