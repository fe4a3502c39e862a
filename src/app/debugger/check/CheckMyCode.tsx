export function CheckMyCode() {
  return null;
}
