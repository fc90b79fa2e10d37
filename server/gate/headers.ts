import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

const YEAR_S = 365 * 24 * 60 * 60;

function contentPolicy(origin: string): string {
  // Only React's development build evaluates strings.
  const evaluation = process.env.NODE_ENV === 'development' ? "'unsafe-eval'" : "'wasm-unsafe-eval'";
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${randomBytes(16).toString('base64')}' ${evaluation}`,
    "worker-src 'self' blob:",
    // Mantine and KaTeX write style attributes.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    `connect-src 'self' blob: ${origin.replace('http', 'ws')}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** `origin` is the address that browsers use. It alone decides whether they come by TLS. */
export function setSecurityHeaders(request: IncomingMessage, response: ServerResponse, origin: string): void {
  const policy = contentPolicy(origin);
  // Next reads the nonce for its inline scripts from the request.
  request.headers['content-security-policy'] = policy;
  response.setHeader('content-security-policy', policy);
  response.setHeader('x-content-type-options', 'nosniff');
  response.setHeader('x-frame-options', 'DENY');
  response.setHeader('referrer-policy', 'same-origin');
  response.setHeader('cross-origin-resource-policy', 'same-origin');
  if (origin.startsWith('https:')) response.setHeader('strict-transport-security', `max-age=${YEAR_S}`);
}
