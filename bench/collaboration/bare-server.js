// Hocuspocus as it comes: it admits everyone and stores nothing. Its document starts as the bytes of a file.
import { readFileSync } from 'node:fs';
import { Hocuspocus } from '@hocuspocus/server';
import { WebSocketServer } from 'ws';

const hocuspocus = new Hocuspocus({ onLoadDocument: async () => readFileSync(process.argv[2]) });
const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }, () => process.send(server.address().port));
server.on('connection', (socket) => {
  const client = hocuspocus.handleConnection(socket, new Request('http://localhost'));
  socket.on('message', (data) => client.handleMessage(data));
  socket.on('close', () => client.handleClose());
});
process.on('disconnect', () => process.exit());
