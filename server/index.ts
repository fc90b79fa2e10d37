export { serve } from './serve';
export { resetLinkFor } from './accounts/reset-command';
