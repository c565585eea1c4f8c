// Values that others wrote. One rule came from them: the shape of Discord's tokens.
import { createRequire } from 'node:module';
import { madeUp } from '../made-up.js';

/**
 * From the tests of Yelp's detect-secrets (Apache-2.0, commit 5e14193): up to four evenly spaced
 * cases of each provider's plugin that those tests label as secrets. After its first four
 * characters, each long run of letters and digits is given only by its alphabet and length.
 */
const FORMS = [
  'AP6x<lower 9>',
  'APAx<lower 9>',
  '=AP6x<lower 9>',
  'artif-key:AKCx<lower 9>',
  'AKIA<upper 16>',
  'A3T0<upper 16>',
  'ACCA<upper 16>',
  'ASIA<upper 16>',
  'AccountKey=lJzR<mixed 20>/+mKK6<mixed 29>+qnlc<mixed 22>==',
  'https://username:pass<lower 4>@yelp.com',
  'https://testy_-test:abcd<hex 60>@testy_-test.cloudant.com"',
  'https://testy_-test:abcd<hex 60>@testy_-test.cloudant.com/_api/v2/',
  "cloudant_password='abcd<hex 60>'",
  'cloudant_pw="abcd<hex 60>"',
  'MTk4<mixed 20>.Cl2FMQ.ZnCj<mixed 23>',
  'MZ1y<mixed 20>.uRHQPq.Xb1Mk2nEhe-4iUc<mixed 12>',
  'OTUy<mixed 20>.GSroKE.g2MT<mixed 15>_ZTV1Ipzg4o_NmQWUMs',
  'ATMy<mixed 22>.GSwJyi.sbaw<mixed 17>_P0vJ<mixed 12>',
  'ghp_wWPw<mixed 32>',
  'glpat-hell<mixed 9>_testin',
  'glsoat-PREfix_hell<lower 9>_testin_pretty_long_token_long',
  'glcbt-hell<lower 9>_testin',
  'glagent-Need5_T00-bee-longer-than-50_chars-or-else-fail<upper 3>',
  'ibm-cloud_api_key: abcd<mixed 36>--__',
  'CLOUD_IAM_API_KEY:"abcd<mixed 36>--__"',
  'IBMCLOUDIAMAPIKEY=abcd<mixed 36>--__',
  '"cloud_iam_api_key":="abcd<mixed 36>--__"',
  '"secret_access_key": "1234<hex 44>"',
  "secret_access_key='1234<hex 44>'",
  'ibm_cos_secret_access_key = "1234<hex 44>"',
  'cos-hmac_secret_key = "1234<hex 44>"',
  'eyJh<mixed 32>.eyJz<mixed 70>.SflK<mixed 30>_adQssw5c',
  'eyJ0<mixed 35>.eyJz<mixed 70>',
  'eyJh<mixed 32>.eyJz<mixed 82>.k5HibI_uLn_RTuP<mixed 28>',
  '343e<hex 28>-us30',
  'a293<hex 28>-us2',
  '//registry.npmjs.org/:_authToken=743b294a-cd03-11ec-9d64-0242<hex 8>',
  '//registry.npmjs.org/:_authToken=346a14f2-a672-4668-a892-956a<hex 8>',
  '//registry.npmjs.org/:_authToken= 743b294a-cd03-11ec-9d64-0242<hex 8>',
  '//registry.npmjs.org/:_authToken=npm_xxxx<lower 7>',
  'sk-Xi8t<mixed 44>',
  'sk-proj-Xi8t<mixed 44>',
  'pypi-AgEI<mixed 201>-IluP<mixed 9>',
  'pypi-AgEN<mixed 152>-bKKn<mixed 19>',
  'SG.ngeV<mixed 18>.TwL2<mixed 11>-09kq<mixed 17>-1s5cr',
  '--softlayer-api-key "abcd<hex 60>"',
  'SOFTLAYER_API_KEY:"abcd<hex 60>"',
  '"sl_api_key": "abcd<hex 60>"',
  'sl_api_key: "abcd<hex 60>"',
  'sk_live_ReTl<mixed 20>',
  'rk_live_5TcW<mixed 20>',
  '110201543:AAHd<mixed 31>',
  '7213808860:AAH1<mixed 18>-0v6xNuq2-NjM',
  'SKxx<lower 30>',
  'ACxx<lower 30>',
];

export const secret = FORMS.map((form, index) => {
  const parts = [];
  const text = form.replace(/<(\w+) (\d+)>/g, (_, alphabet, length) => {
    parts.push(madeUp(alphabet, Number(length), `${index}.${parts.length}`));
    return parts.at(-1);
  });
  return [text, parts.toSorted((a, b) => b.length - a.length)[0]];
});

/**
 * Every distinct string property in GitHub's example webhook payloads, from
 * `@octokit/webhooks-examples` (MIT), up to five for each name. All count as harmless but those
 * under the name `secret`.
 */
export const harmless = (() => {
  const events = createRequire(import.meta.url)('@octokit/webhooks-examples');
  const byName = new Map();
  JSON.stringify(
    events.map(({ examples }) => examples),
    (name, value) => {
      if (typeof value === 'string' && name !== 'secret')
        byName.set(name, (byName.get(name) ?? new Set()).add(value));
      return value;
    },
  );
  return [...byName].flatMap(([name, values]) =>
    [...values].slice(0, 5).map((value) => ({ [name]: value })),
  );
})();
