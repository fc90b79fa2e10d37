import type { IncomingMessage } from 'node:http';
import { type Locale, localeOf } from '@punchline/core';
import ipaddr from 'ipaddr.js';
import proxyaddr from 'proxy-addr';
import { cookiesOf } from '../http';

/** The app sets this cookie when a language is chosen. */
const LOCALE_COOKIE = 'punchline.locale';

/** What is known of a client before its session is. */
export interface Visitor {
  /** For rate limits: an IPv4 address, or the /64 network of an IPv6 address, which one subscriber holds. */
  readonly address: string;
  readonly locale: Locale;
  /** The request says that it came through a proxy, trusted or not. */
  readonly isForwarded: boolean;
}

/** `X-Forwarded-For` counts only as far as `trustedProxies` wrote it. */
export function visitorReader(trustedProxies: readonly string[]): (request: IncomingMessage) => Visitor {
  const isTrusted = proxyaddr.compile([...trustedProxies]);
  return (request) => ({
    address: networkOf(proxyaddr(request, isTrusted) ?? ''),
    locale:
      localeOf(cookiesOf(request)[LOCALE_COOKIE]) ??
      preferredLocale(request.headers['accept-language']) ??
      'en',
    isForwarded: ['x-forwarded-for', 'x-real-ip', 'forwarded'].some((name) => name in request.headers),
  });
}

function networkOf(given: string): string {
  // Some proxies add the client's port, which changes with each connection.
  const text = given.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  if (!ipaddr.isValid(text)) return 'unknown';
  const address = ipaddr.process(text);
  return address instanceof ipaddr.IPv6 ? `${address.parts.slice(0, 4).join(':')}/64` : address.toString();
}

function preferredLocale(acceptLanguage = ''): Locale | undefined {
  return acceptLanguage
    .split(',')
    .map((entry) => entry.split(/;\s*q=/))
    .map(([tag, weight = '1']) => ({ locale: localeOf(tag), weight: Number(weight) }))
    .filter(({ locale, weight }) => locale && weight > 0)
    .sort((a, b) => b.weight - a.weight)[0]?.locale;
}
