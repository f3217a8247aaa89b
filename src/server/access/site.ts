import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { FastifyRequest } from 'fastify';
import { Problem } from '../problem.ts';

export const SECURITY_HEADERS = {
  'content-security-policy':
    "default-src 'self'; img-src 'self' data:; object-src 'none'; frame-ancestors 'none'; base-uri 'none'; form-action 'self'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
};

/** Any other name could be a stranger's, pointed at this machine to get round the origin check. */
function isOwnName(host: string, publicUrl: URL | undefined): boolean {
  const name = URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname : '';
  const machine = hostname().toLowerCase();
  return (
    isIP(name.replace(/^\[|\]$/g, '')) !== 0 ||
    ['localhost', machine, `${machine}.local`, publicUrl?.hostname].includes(name)
  );
}

/** Refuses a request that another site's page has made. Scripts name no origin, and carry no one else's cookie. */
export function checkSite({ headers: { origin, host = '' } }: FastifyRequest, publicUrl: URL | undefined): void {
  if (!isOwnName(host, publicUrl))
    throw new Problem(
      403,
      'Serveren kender ikke det navn. Brug dens IP-adresse, eller start den med --public-url.',
      'The server does not know that name. Use its IP address, or start it with --public-url.',
    );
  if (origin === undefined || origin === publicUrl?.origin || (URL.canParse(origin) && new URL(origin).host === host))
    return;
  throw new Problem(403, 'Kald fra andre websteder afvises.', 'Requests from another site are refused.');
}
