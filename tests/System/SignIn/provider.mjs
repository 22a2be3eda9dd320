// A real OpenID provider on loopback, for the tests: node provider.mjs PORT PORTAL_ADDRESS
// Any client id that begins with "system-" exists, and so does any account. What follows the first dash of either names
// its roles, separated by dots: "system-read.audit", "anna-quote".
import { generateKeyPairSync, randomBytes } from "node:crypto";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const [port, portal] = process.argv.slice(2);
const secret = process.env.CLIENT_SECRET;
const platform = "urn:example:coupling";
const rolesOf = (name) => name.slice(name.indexOf("-") + 1).split(".");
const system = (id) => ({ client_id: id, client_secret: secret, grant_types: ["client_credentials"], response_types: [], redirect_uris: [] });

const stored = new Map();
const adapter = (model) => ({
  upsert: async (id, payload) => void stored.set(`${model} ${id}`, payload),
  find: async (id) => (model === "Client" && id.startsWith("system-") ? system(id) : stored.get(`${model} ${id}`)),
  findByUid: async (uid) => [...stored].find(([key, payload]) => key.startsWith(model) && payload.uid === uid)?.[1],
  consume: async (id) => void (stored.get(`${model} ${id}`).consumed = Math.floor(Date.now() / 1000)),
  destroy: async (id) => void stored.delete(`${model} ${id}`),
  revokeByGrantId: async (grantId) => stored.forEach((payload, key) => payload.grantId === grantId && stored.delete(key)),
});

const provider = new Provider(`http://127.0.0.1:${port}`, {
  adapter,
  clients: [{ client_id: "portal", client_secret: secret, grant_types: ["authorization_code", "refresh_token"], redirect_uris: [`${portal}signin-oidc`] }],
  jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
  cookies: { keys: [randomBytes(32).toString("hex")], long: { sameSite: "lax" } },
  claims: { openid: ["sub"], profile: ["name"] },
  findAccount: (_, id) => ({ accountId: id, claims: () => ({ sub: id, name: id }) }),
  issueRefreshToken: () => true,
  extraTokenClaims: (_, token) => ({ roles: rolesOf(token.accountId ?? token.clientId) }),
  ttl: {
    // The tokens of "brief-..." are always about to expire, so the Portal has to renew them.
    AccessToken: (_, token) => (token.accountId.startsWith("brief-") ? 25 : 3600),
    ...Object.fromEntries(["ClientCredentials", "IdToken", "RefreshToken", "Interaction", "Session", "Grant"].map((kind) => [kind, 3600])),
  },
  formats: {
    customizers: {
      jwt: (_, token, { payload }) => {
        if (token.clientId.endsWith(".expired")) Object.assign(payload, { iat: payload.iat - 7200, exp: payload.iat - 3600 });
      },
    },
  },
  // The provider's own pages load a font from another host, so the tests bring plain ones.
  renderError: (ctx, out) => void (ctx.body = out),
  features: {
    devInteractions: { enabled: false },
    clientCredentials: { enabled: true },
    rpInitiatedLogout: {
      logoutSource: (ctx, form) => void (ctx.body = `<!DOCTYPE html>${form}<button form="op.logoutForm" name="logout" value="yes">End session</button>`),
      postLogoutSuccessSource: (ctx) => void (ctx.body = "<!DOCTYPE html><h1>Session ended</h1>"),
    },
    resourceIndicators: {
      defaultResource: () => platform,
      useGrantedResource: () => true,
      getResourceServerInfo: (_, resource) => ({ audience: resource, scope: "", accessTokenFormat: "jwt" }),
    },
  },
});
provider.on("grant.success", ({ oidc }) => console.log(`granted ${oidc.params.grant_type} to ${oidc.account?.accountId ?? oidc.client.clientId}`));

async function signIn(request, response) {
  if (request.method === "GET") {
    response.setHeader("content-type", "text/html");
    return response.end('<!DOCTYPE html><form method="post"><label>Account <input name="account"></label><button>Continue</button></form>');
  }
  const accountId = new URLSearchParams(await text(request)).get("account");
  const grant = new provider.Grant({ accountId, clientId: "portal" });
  grant.addOIDCScope("openid profile");
  await provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
}

const serve = provider.callback();
createServer((request, response) => (request.url.startsWith("/interaction/") ? signIn : serve)(request, response))
  .listen(port, "127.0.0.1", () => console.log("listening"));

// It ends with the test run that started it.
process.stdin.on("end", () => process.exit()).resume();
