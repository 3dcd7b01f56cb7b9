import { lazy } from '../../../support/lazy.ts';

/** How one vendor writes a kind of credential. */
export interface VendorFormat {
  readonly name: string;
  readonly prefixes: readonly string[];
  /** What follows a prefix. Unless it ends in `{n,}`, the credential counts only as a whole word. */
  readonly body: RegExp;
  /** Where the format is written down: a page, or a rule or a file of a public scanner. */
  readonly source: string;
  /** What stands before the prefix, in a format whose fixed part is not at its start. */
  readonly lead: RegExp | undefined;
}

/*
 * A source that is no address names a public scanner, and a rule or a file of rules in it:
 *
 *   gitleaks     github.com/gitleaks/gitleaks, config/gitleaks.toml
 *   betterleaks  github.com/betterleaks/betterleaks, cmd/generate/config/rules/
 *   kingfisher   github.com/mongodb/kingfisher, crates/kingfisher-rules/data/rules/
 *   noseyparker  github.com/praetorian-inc/noseyparker, crates/noseyparker/data/default/builtin/rules/
 *   trufflehog   github.com/trufflesecurity/trufflehog, pkg/detectors/
 *
 * Vendors lengthen their keys without notice, so behind a prefix that is theirs alone, any long run
 * will do. Only a prefix that is a common word needs the exact form.
 */
const RUN = /[\w-]{16,}/;
const DOTTED = /[\w.=-]{20,}/;
const BASE64 = /[\w+/=-]{20,}/;
const HASH = /(?:[\w$./+=-]|,[a-z]=){20,}/;
const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;

type Row = [name: string, prefixes: string, body: RegExp, source: string, lead?: RegExp];

// biome-ignore format: a table, with one row on each line
const rows = (): readonly Row[] => [
  // Code hosts and build services
  ['GitHub', 'ghp_ gho_ ghu_ ghs_ ghr_ github_pat_', /[\w.-]{16,}/, 'gitleaks github-*'],
  ['GitLab', 'glpat- gldt- glrt- glrtr- glwt- glcbt- glptt- glft- glffct- glimt- glagent- gloas- glsoat- GR1348941', DOTTED, 'gitleaks gitlab-*'],
  ['Bitbucket', 'ATBB', /[A-Za-z\d]{32,}/, 'noseyparker bitbucket.yml'],
  ['Atlassian', 'ATATT3 ATCTT3', DOTTED, 'gitleaks atlassian-api-token'],
  ['CircleCI', 'CCIPAT_ CCIPRJ_', RUN, 'kingfisher circleci.yml'],
  ['Buildkite', 'bkua_ bkaa_ bkaj_ bkar_ bkct_ bkpt_ bkpat_ bkps_ bkjat_', /[\w.-]{16,}/, 'betterleaks buildkite.go'],
  ['Sonar', 'squ_ sqp_ sqa_ sqco_', RUN, 'gitleaks sonar-api-token'],
  ['Sourcegraph', 'sgp_', RUN, 'gitleaks sourcegraph-access-token'],
  // Package registries
  ['npm', 'npm_', /[A-Za-z\d]{30,}/, 'gitleaks npm-access-token'],
  ['PyPI', 'pypi-', /[\w-]{50,}/, 'gitleaks pypi-upload-token'],
  ['RubyGems', 'rubygems_', RUN, 'gitleaks rubygems-api-token'],
  ['NuGet', 'oy2', /[a-z\d]{43}/, 'noseyparker nuget.yml'],
  ['crates.io', 'cio', /[A-Za-z\d]{32}/, 'noseyparker crates.io.yml'],
  ['Clojars', 'CLOJARS_', RUN, 'gitleaks clojars-api-token'],
  ['Docker Hub', 'dckr_pat_ dckr_oat_', RUN, 'noseyparker dockerhub.yml, https://github.com/redact-secret/redact-secret'],
  ['Artifactory', 'AKCp cmVmd', /[A-Za-z\d]{59,}/, 'gitleaks artifactory-*'],
  // Clouds and hosting
  ['AWS', 'AKIA ASIA ABIA ACCA', /[A-Z\d]{16}/, 'gitleaks aws-access-token'],
  ['Amazon Bedrock', 'ABSK bedrock-api-key-', /[\w+/=]{28,}/, 'gitleaks aws-amazon-bedrock-*'],
  ['Google API', 'AIza AQ.A', /[\w-]{30,}/, 'gitleaks gcp-api-key'],
  ['Google OAuth', 'GOCSPX- ya29.', DOTTED, 'noseyparker google.yml'],
  ['Google refresh token', '1//0', /[\w-]{40,}/, 'noseyparker google.yml'],
  ['Microsoft Entra', 'Q~', /[\w~.-]{31,}/, 'gitleaks azure-ad-client-secret', /[\w~.-]{3}\d/],
  ['Alibaba Cloud', 'LTAI', /[A-Za-z\d]{20}/, 'gitleaks alibaba-access-key-id'],
  ['Yandex Cloud', 'AQVN', /[\w-]{35,38}/, 'gitleaks yandex-api-key'],
  ['DigitalOcean', 'dop_v1_ doo_v1_ dor_v1_', RUN, 'gitleaks digitalocean-*'],
  ['Cloudflare', 'cfut_ cfat_ cfk_', RUN, 'https://docs.rs/crate/redact-secret/latest/source/src/detectors/cloudflare.rs'],
  ['Cloudflare origin CA', 'v1.0-', /[\da-f]{24}-[\da-f]{64,}/, 'gitleaks cloudflare-origin-ca-key'],
  ['Heroku', 'HRKU-', RUN, 'gitleaks heroku-api-key-v2'],
  ['Fly.io', 'fo1_ fm1a_ fm1r_ fm2_', BASE64, 'gitleaks flyio-access-token'],
  ['Vercel', 'vcp_ vci_ vca_ vcr_ vck_ vercel_blob_rw_', /[\w-]{40,}/, 'betterleaks vercel.go'],
  ['Netlify', 'nfp_ nfc_ nfo_ nfu_ nfb_', RUN, 'kingfisher netlify.yml'],
  ['OpenShift', 'sha256~', RUN, 'gitleaks openshift-user-token'],
  ['Tailscale', 'tskey-', RUN, 'kingfisher tailscale.yml'],
  ['Terraform', '.atlasv1.', BASE64, 'gitleaks hashicorp-tf-api-token', /[A-Za-z\d]{14}/],
  ['Pulumi', 'pul-', /[\da-f]{40}/, 'gitleaks pulumi-api-token'],
  // Secret stores
  ['Vault', 'hvs. hvb. hvr.', DOTTED, 'noseyparker hashicorpvault.yml'],
  ['Vault, older tokens', 's.', /[A-Za-z\d]{24}/, 'gitleaks vault-service-token'],
  ['Doppler', 'dp.pt. dp.ct. dp.st. dp.sa. dp.said. dp.scim. dp.audit.', DOTTED, 'https://docs.rs/crate/redact-secret/latest/source/src/detectors/doppler.rs'],
  ['1Password', 'ops_eyJ', BASE64, 'gitleaks 1password-service-account-token'],
  ['age', 'AGE-SECRET-KEY-1 AGE-SECRET-KEY-PQ-1', RUN, 'gitleaks age-secret-key'],
  // Payment and commerce
  ['Stripe, and others that write keys alike', 'sk_live_ sk_test_ sk_prod_ sk_org_ rk_live_ rk_test_ rk_prod_', /[\w-]{10,}/, 'gitleaks stripe-access-token'],
  ['Checkout.com', 'sk_', UUID, 'kingfisher checkout.yml'],
  ['Square', 'sq0atp- sq0atb- sq0csp- sq0csb-', RUN, 'noseyparker square.yml'],
  ['Square nonces', 'cnon: bnon: wnon:', /[\w-]{20,}/, 'https://github.com/square/square-nodejs-sdk'],
  ['Braintree nonces', 'tokencc_', RUN, 'https://github.com/braintree/braintree-web/issues/492'],
  ['Paddle', 'pdl_live_apikey_ pdl_sdbx_apikey_', RUN, 'kingfisher paddle.yml'],
  ['Plaid', 'access-sandbox- access-development- access-production-', UUID, 'gitleaks plaid-api-token'],
  ['Mercado Pago', 'APP_USR-', /\d{10,20}-\d{6}-[\w-]{20,}/, 'kingfisher mercadopago.yml'],
  ['Flutterwave', 'FLWSECK- FLWSECK_TEST-', /[\w-]{12,}/, 'gitleaks flutterwave-secret-key'],
  ['GoCardless, Lob, and others that write keys alike', 'live_ test_', /[A-Za-z\d][\w-]{29,39}/, 'gitleaks gocardless-api-token, lob-api-key'],
  ['Shopify', 'shpat_ shpca_ shppa_ shpss_', RUN, 'gitleaks shopify-*'],
  ['Shippo', 'shippo_live_ shippo_test_', RUN, 'gitleaks shippo-api-token'],
  ['EasyPost', 'EZAK EZTK', /[A-Za-z\d]{54}/, 'gitleaks easypost-*'],
  ['Duffel', 'duffel_live_ duffel_test_', RUN, 'gitleaks duffel-api-token'],
  // Mail
  ['SendGrid', 'SG.', /[\w-]{16}[\w.-]{20,}/, 'gitleaks sendgrid-api-token'],
  ['Mailgun', 'key-', /[A-Za-z\d]{32}/, 'gitleaks mailgun-private-api-token'],
  ['Mailchimp', '-us', /\d{1,2}/, 'gitleaks mailchimp-api-key', /[\da-f]{32}/],
  ['Brevo', 'xkeysib-', RUN, 'gitleaks sendinblue-api-token'],
  ['Resend', 're_', /[A-Za-z\d]{8}_[A-Za-z\d]{24}/, 'kingfisher resend.yml'],
  // Chat and social networks
  ['Slack', 'xoxb- xoxp- xoxa- xoxr- xoxs- xoxo- xoxe- xoxe. xapp- xoxc- xoxd- xwfp-', /[\w+/=-]{16,}/, 'gitleaks slack-*, https://github.com/korotovsky/slack-mcp-server'],
  ['Discord bot', 'MT Mj Mz ND NT Nj Nz OD OT', /[\w-]{21,26}\.[\w-]{6,7}\.[\w-]{27,38}/, 'gitleaks discord-bot-token'],
  ['Telegram bot', 'AA', /[\w-]{33}/, 'gitleaks telegram-bot-api-token'],
  ['Meta and Square', 'EAA', /[A-Za-z\d][\w-]{56,}/, 'gitleaks facebook-page-access-token, square-access-token'],
  // Model providers
  ['OpenAI, Anthropic, and others that write keys alike', 'sk-', /[\w-]{20,}/, 'gitleaks openai-api-key, anthropic-*'],
  ['Hugging Face', 'hf_ api_org_', /[A-Za-z\d]{30,}/, 'gitleaks huggingface-*'],
  ['Groq', 'gsk_', RUN, 'noseyparker groq.yml'],
  ['xAI', 'xai-', /[\w-]{40,}/, 'betterleaks xai.go'],
  ['Perplexity', 'pplx-', /[A-Za-z\d]{40,}/, 'gitleaks perplexity-api-key'],
  ['Replicate', 'r8_', /[A-Za-z\d]{30,}/, 'kingfisher replicate.yml'],
  ['NVIDIA', 'nvapi-', RUN, 'betterleaks nvidia.go'],
  ['Cerebras', 'csk-', /[A-Za-z\d]{40,}/, 'kingfisher cerebras.yml'],
  ['ElevenLabs, ephemeral keys of OpenAI, and others that write keys alike', 'sk_ ek_', /[\w-]{24,}/, 'kingfisher elevenlabs.yml'],
  ['LangSmith', 'lsv2_pt_ lsv2_sk_', RUN, 'kingfisher langchain.yml'],
  // Observability
  ['Sentry', 'sntrys_ sntryu_ sntrya_ sntryi_', BASE64, 'gitleaks sentry-*'],
  ['Grafana', 'glsa_ glc_ eyJrIjoi', BASE64, 'gitleaks grafana-*'],
  ['New Relic', 'NRAK- NRII-', RUN, 'gitleaks new-relic-*'],
  ['Dynatrace', 'dt0c01. dt0s01.', DOTTED, 'gitleaks dynatrace-api-token'],
  ['PostHog', 'phx_ phs_ pha_ phr_', RUN, 'betterleaks posthog.go'],
  // Databases
  ['Supabase', 'sbp_ sb_secret_', RUN, 'kingfisher supabase.yml'],
  ['PlanetScale', 'pscale_tkn_ pscale_oauth_ pscale_pw_ pscale_app_secret_', DOTTED, 'gitleaks planetscale-*'],
  ['Neon', 'napi_', /[A-Za-z\d]{40,}/, 'betterleaks neon.go'],
  ['Databricks', 'dapi', /[\da-f]{32,}/, 'gitleaks databricks-api-token'],
  ['Pinecone', 'pcsk_', RUN, 'kingfisher pinecone.yml'],
  ['Airtable', 'pat', /[A-Za-z\d]{14}\.[\da-f]{64}/, 'gitleaks airtable-personnal-access-token'],
  // Tools for work
  ['Notion', 'ntn_', RUN, 'gitleaks notion-api-token'],
  ['Notion, older tokens', 'secret_', /[A-Za-z\d]{43}/, 'trufflehog notion/notion.go'],
  ['Linear', 'lin_api_ lin_oauth_', RUN, 'gitleaks linear-api-key'],
  ['Figma', 'figd_', RUN, 'betterleaks figma.go'],
  ['Postman', 'PMAK-', RUN, 'gitleaks postman-api-token'],
  ['HubSpot', 'pat-', /[a-z]{2}\d-[\da-f-]{36}/, 'kingfisher hubspot.yml'],
  ['Salesforce', '00D', /[A-Za-z\d]{12,15}![\w.]{40,}/, 'noseyparker salesforce.yml'],
  ['Dropbox', 'sl.', /[\w.=-]{100,}/, 'gitleaks dropbox-short-lived-api-token'],
  ['Typeform', 'tfp_', DOTTED, 'gitleaks typeform-api-token'],
  ['Adobe', 'p8e-', RUN, 'gitleaks adobe-client-secret'],
  // Webhook secrets
  ['Standard Webhooks, Stripe and Svix', 'whsec_', BASE64, 'https://github.com/standard-webhooks/standard-webhooks'],
  // Password hashes
  ['bcrypt', '$2a$ $2b$ $2x$ $2y$', HASH, 'noseyparker hashes.yml'],
  ['crypt', '$1$ $5$ $6$ $8$', HASH, 'noseyparker hashes.yml'],
  ['Argon2', '$argon2', HASH, 'https://github.com/P-H-C/phc-string-format'],
  ['scrypt, PBKDF2 and other modular hashes', '$scrypt$ $7$ $y$ $pbkdf2 $bcrypt $apr1$ $P$ $H$', HASH, 'https://www.rubydoc.info/gems/passlib/0.1.0'],
  ['LDAP', '{SSHA} {SSHA256} {SSHA512} {SHA} {SMD5}', BASE64, 'https://www.rubydoc.info/gems/passlib/0.1.0'],
  ['Django', 'pbkdf2_sha256$ pbkdf2_sha1$ bcrypt_sha256$ scrypt$', HASH, 'https://docs.djangoproject.com/en/5.1/topics/auth/passwords'],
];

export const vendorFormats: () => readonly VendorFormat[] = lazy(() =>
  rows().map((row) => ({
    name: row[0],
    prefixes: row[1].split(' '),
    body: row[2],
    source: row[3],
    lead: row[4],
  })),
);
