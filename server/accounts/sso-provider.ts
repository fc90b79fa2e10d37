import type { OAuthConfig } from 'next-auth/providers/oauth';
import type { SsoSettings } from './settings';
import type { Intent } from './sso';

export const SSO_ID = 'oidc';

/** The authorization code flow. next-auth checks the ID token's signature, issuer, audience and nonce. */
export function ssoProvider(sso: SsoSettings, intent: Intent): OAuthConfig<{ sub: string }> {
  const { issuer, clientId, clientSecret } = sso;
  const afresh = intent.kind === 'confirm' && { prompt: 'login', max_age: 0 };
  return {
    id: SSO_ID,
    name: sso.name ?? 'OpenID Connect',
    type: 'oauth',
    wellKnown: `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
    clientId,
    clientSecret,
    authorization: { params: { scope: 'openid email profile', ...afresh } },
    idToken: true,
    checks: ['pkce', 'state', 'nonce'],
    httpOptions: { timeout: 10_000 },
    userinfo: {
      // A provider need not put the address into the ID token. Who and when always come from the token.
      async request({ client, tokens }) {
        const signed = tokens as Parameters<typeof client.userinfo>[0] & { claims(): { sub: string } };
        const claims: { sub: string; email?: string } = signed.claims();
        if (claims.email !== undefined || !client.issuer.metadata.userinfo_endpoint) return claims;
        const { name, email, email_verified } = await client.userinfo(signed);
        return { name, ...claims, email, email_verified };
      },
    },
    profile: ({ sub }) => ({ id: sub }),
  };
}
