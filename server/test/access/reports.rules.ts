import { defineRules, MEMBERS, PUBLIC, type Scene } from './rules';

/** A finished report that the caller asked for, even one who is no member now. */
async function ownReport({ server, people, projectId, caller }: Scene) {
  const userId = people[caller === 'signedOut' ? 'owner' : caller].id;
  const data = { projectId, userId, fileName: 'a.pdf', state: 'ready', pdf: Buffer.from('%PDF') } as const;
  return { reportId: (await server.db.reportJob.create({ data })).id };
}

export default defineRules({
  routes: {
    'reports.start': [MEMBERS, { form: 'short', locale: 'en' }],
    'reports.status': [MEMBERS, ownReport],
    'reports.discard': [MEMBERS, ownReport],
    'reports.lookUp': [PUBLIC, { hash: '0'.repeat(64) }],
  },
  files: { 'reports.pdf': [MEMBERS, ownReport] },
});
