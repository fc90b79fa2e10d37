export { serve } from './serve';
export { resetLinkFor } from './accounts/reset-command';
export { backup, restore } from './backup/commands';
