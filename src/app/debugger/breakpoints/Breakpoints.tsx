export function Breakpoints() {
  return null;
}
