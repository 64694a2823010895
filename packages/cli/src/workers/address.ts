// Reads --queue. ioredis is never given the text itself: it takes `REDISS://` for a connection in
// clear, and it never tells a TLS server which name it wants.
import { isIP } from 'node:net';
import { domainToASCII } from 'node:url';
import { InputError } from '@recourse/two-stage-model';
import type { RedisOptions } from 'ioredis';
import { warn } from '../terminal.js';

interface Address {
  readonly options: RedisOptions;
  /** With no user or password, for messages. */
  readonly shown: string;
}

/** What may follow a `?`, with the values that each takes. */
const SETTINGS = new Map([
  ['db', /^\d+$/],
  ['family', /^[046]$/],
  ['tls', /^(true|1)$/],
  ['username', /^/],
  ['password', /^/],
  ['connectionName', /^\S+$/],
  ['connectTimeout', /^\d+$/],
  ['keepAlive', /^\d+$/],
]);

export function addressOf(text: string): Address {
  const url = URL.parse(text);
  if (!url || !/^rediss?:$/.test(url.protocol) || !url.hostname) throw malformed();
  // A raw "/", "?" or "#" in a password would make the start of it pass for the host and port.
  if (!/^(\/\d*)?$/.test(url.pathname) || (url.search + url.hash).includes('@')) throw malformed();
  const query = settingsOf(url);
  const number = (name: string) => (name in query ? { [name]: Number(query[name]) } : {});
  const host = hostOf(url);
  const isSecure = url.protocol === 'rediss:' || 'tls' in query;
  return {
    shown: `${isSecure ? 'rediss' : 'redis'}://${url.host}${url.pathname}`,
    options: {
      host,
      port: Number(url.port || 6379),
      db: Number(url.pathname.slice(1) || (query.db ?? 0)),
      username: decoded(url.username) || query.username,
      password: decoded(url.password) || query.password,
      connectionName: query.connectionName,
      ...number('family'),
      ...number('connectTimeout'),
      ...number('keepAlive'),
      // TLS allows a server's name here, but not its IP address.
      ...(isSecure && { tls: isIP(host) ? {} : { servername: host } }),
    },
  };
}

/** The text is not quoted, as any part of it may be the password. */
const malformed = (): InputError =>
  new InputError(
    '--queue takes redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS. ' +
      'Percent-encode any punctuation in the password.',
  );

function settingsOf({ searchParams }: URL): Partial<Record<string, string>> {
  const known = [...searchParams].filter(([name]) => SETTINGS.has(name));
  const bad = known.find(([name, value]) => !SETTINGS.get(name)?.test(value));
  if (bad) throw new InputError(`--queue has a value for "${bad[0]}" that it cannot take.`);
  if (known.length < searchParams.size) {
    const names = [...SETTINGS.keys()].join(', ');
    warn([`--queue has a setting after its "?" that is ignored. It reads only ${names}.`]);
  }
  return Object.fromEntries(known);
}

function hostOf({ hostname }: URL): string {
  if (hostname.startsWith('[')) return hostname.slice(1, -1);
  const host = domainToASCII(decoded(hostname));
  if (!host) throw malformed();
  return host;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw malformed();
  }
}
