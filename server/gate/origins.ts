import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import ipaddr from 'ipaddr.js';

export function isLoopback(address: string): boolean {
  return ipaddr.isValid(address) && ipaddr.process(address).range() === 'loopback';
}

/**
 * A site can point its own name at 127.0.0.1, and its page then counts as ours (DNS rebinding).
 * So over loopback, the server answers only to names that no stranger controls.
 */
export function isForOurHost({ headers, socket }: IncomingMessage, ourOrigin: string): boolean {
  if (!isLoopback(socket.localAddress ?? '')) return true;
  const name = /^(?:\[(.*)\]|([^:]*))(?::\d*)?$/.exec(headers.host?.toLowerCase() ?? '');
  const host = name?.[1] ?? name?.[2] ?? '';
  const ours = [new URL(ourOrigin).hostname, hostname().toLowerCase()];
  return isIP(host) > 0 || /(^|\.)localhost$/.test(host) || ours.includes(host);
}

/** Browsers name the page that makes a request. Another site's page must not act with our cookie. */
export function isFromOurPage({ headers }: IncomingMessage, ourOrigin: string): boolean {
  const { origin, host } = headers;
  // Behind TLS, a plain page of the same name may be anyone's.
  const ours = ourOrigin.startsWith('https:')
    ? [ourOrigin]
    : [ourOrigin, `http://${host}`, `https://${host}`];
  return origin === undefined || ours.includes(origin);
}
