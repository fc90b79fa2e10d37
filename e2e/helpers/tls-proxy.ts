import { type IncomingMessage, request as forward } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { listen } from '@server/listen';
import { generate } from 'selfsigned';

/** A TLS proxy on a free local port, which passes requests and sockets on as nginx does. */
export async function startTlsProxy() {
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }], {
    algorithm: 'sha256',
  });
  const upstream = { host: '127.0.0.1', port: 0 };
  const headersOf = ({ headers, socket }: IncomingMessage) => ({
    ...headers,
    'x-forwarded-for': [headers['x-forwarded-for'], socket.remoteAddress].filter(Boolean).join(', '),
    'x-forwarded-proto': 'https',
  });
  const proxy = createServer({ key, cert }, (request, response) => {
    const { method, url: path } = request;
    const passed = forward({ ...upstream, method, path, headers: headersOf(request) }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    request.pipe(passed).on('error', () => response.destroy());
  });
  proxy.on('upgrade', (request, socket) => {
    const lines = Object.entries(headersOf(request)).map(([name, value]) => `${name}: ${value}\r\n`);
    const passed = connect(upstream).on('error', () => socket.destroy());
    passed.write(`GET ${request.url} HTTP/1.1\r\n${lines.join('')}\r\n`);
    socket.on('error', () => passed.destroy());
    socket.pipe(passed).pipe(socket);
  });
  const url = `https://localhost:${await listen(proxy, '127.0.0.1', 0)}`;
  return { url, upstream, close: () => proxy.close().closeAllConnections() };
}
