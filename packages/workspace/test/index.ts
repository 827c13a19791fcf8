export { generateInstall } from './generate-install.ts';
