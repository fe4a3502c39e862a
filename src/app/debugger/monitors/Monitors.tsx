export function Monitors() {
  return null;
}
