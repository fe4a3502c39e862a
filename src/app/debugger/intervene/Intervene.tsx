export function Intervene() {
  return null;
}
