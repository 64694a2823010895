import { once } from 'node:events';
import { createServer } from 'node:tls';
import { expect, test } from '@jest/globals';
import { addressOf } from '../src/workers/address.js';
import { connect } from '../src/workers/redis.js';

test.each(['rediss', 'REDISS', 'Rediss', ' rediss'])(
  '"%s://" starts with a TLS handshake that names the server',
  async (scheme) => {
    const names = [];
    const server = createServer({
      SNICallback(name, done) {
        names.push(name);
        done(new Error('This server has no certificate.'));
      },
    });
    await once(server.listen(0, 'localhost'), 'listening');
    const url = `${scheme}://:sesame@localhost:${server.address().port}`;
    const error = await connect(url).catch((error) => error);
    server.close();
    expect(names).toEqual(['localhost']);
    expect(error.message).toMatch(/^Redis at rediss:\/\/localhost:\d+ cannot be reached/);
  },
);

test.each([
  ['redis://h', { host: 'h', port: 6379, db: 0 }],
  ['redis://a%40b:p%2F%C3%A9@h:1/2', { username: 'a@b', password: 'p/é', port: 1, db: 2 }],
  ['redis://h?family=6&db=3&password=p', { family: 6, db: 3, password: 'p' }],
  ['redis://h?enableReadyCheck=false&db=2', { db: 2 }],
  ['redis://h?tls=true', { tls: { servername: 'h' } }],
  ['rediss://Bücher.example', { tls: { servername: 'xn--bcher-kva.example' } }],
])('%s is read into options', (url, options) => {
  expect(addressOf(url).options).toMatchObject(options);
});

test('an IP address is not sent as a name, and redis:// has no TLS', () => {
  expect(addressOf('rediss://[::1]').options.host).toBe('::1');
  expect(addressOf('rediss://[::1]').options.tls).toEqual({});
  expect(addressOf('redis://h').options.tls).toBeUndefined();
});

test.each([
  'redis://:sesame%ff@h',
  'redis://:sesame%@h',
  'redis://:12/sesame@h',
  'redis://:sesame@h:99999',
  'redis://:sesame@h%20h',
  'redis://:sesame@h?db=one',
  'http://:sesame@h',
  'sesame',
])('%s is refused without being quoted', (url) => {
  expect(() => addressOf(url)).toThrow(/^--queue (?!.*sesame)/);
});
