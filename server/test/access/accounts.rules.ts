import { accountFor, PASSWORD } from '../helpers/people';
import { ACCOUNTS, ADMIN, admitted, defineRules, everyone, MEMBERS, OWNERS, PUBLIC } from './rules';

const account = accountFor('Nobody');

export default defineRules({
  routes: {
    'accounts.status': [PUBLIC],
    'accounts.createFirst': [everyone('alreadySetUp'), account],
    'accounts.setLocale': [ACCOUNTS, { locale: 'en' }],
    // A right password would end the callers' sessions.
    'accounts.password.change': [
      admitted(ACCOUNTS, 'wrongPassword'),
      { current: 'guess', password: PASSWORD },
    ],
    'accounts.password.requestReset': [everyone('resetUnavailable'), { email: account.email }],
    'accounts.password.describeReset': [everyone('resetInvalid'), { token: 'guess' }],
    'accounts.password.reset': [everyone('resetInvalid'), { token: 'guess', password: PASSWORD }],
    'accounts.sso.allowLink': [ACCOUNTS, { proof: { password: PASSWORD } }],
    'accounts.sso.unlink': [ACCOUNTS, { proof: { password: PASSWORD } }],
    'accounts.list': [ADMIN],
    'accounts.setDisabled': [ADMIN, ({ people }) => ({ userId: people.newcomer.id, disabled: false })],
    'accounts.setAdmin': [ADMIN, ({ people }) => ({ userId: people.newcomer.id, isAdmin: false })],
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
