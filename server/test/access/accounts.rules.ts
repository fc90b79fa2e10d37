import { accountFor } from '../helpers/people';
import { ACCOUNTS, ADMIN, admitted, defineRules, everyone, MEMBERS, OWNERS, PUBLIC } from './rules';

const account = accountFor('Nobody');

export default defineRules({
  routes: {
    'accounts.status': [PUBLIC],
    'accounts.createFirst': [everyone('alreadySetUp'), account],
    'accounts.setLocale': [ACCOUNTS, { locale: 'en' }],
    'invitations.describe': [everyone('invitationInvalid'), { token: 'guess' }],
    'invitations.register': [everyone('invitationInvalid'), { token: 'guess', account }],
    'invitations.accept': [admitted(ACCOUNTS, 'invitationInvalid'), { token: 'guess' }],
    'invitations.toProject.create': [OWNERS, { role: 'editor' }],
    'invitations.toProject.list': [OWNERS],
    'invitations.toProject.revoke': [OWNERS, { id: 'any' }],
    'invitations.toServer.create': [ADMIN],
    'invitations.toServer.list': [ADMIN],
    'invitations.toServer.revoke': [ADMIN, { id: 'any' }],
    'members.list': [MEMBERS],
    'members.add': [OWNERS, ({ people }) => ({ email: people.newcomer.email, role: 'viewer' })],
    'members.setRole': [OWNERS, ({ people }) => ({ userId: people.colleague.id, role: 'viewer' })],
    'members.remove': [OWNERS, ({ people }) => ({ userId: people.colleague.id })],
    'members.leave': [MEMBERS],
  },
});
