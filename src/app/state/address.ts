export { currentHash, fullHash, openChase } from '../ui/navigation.ts';
