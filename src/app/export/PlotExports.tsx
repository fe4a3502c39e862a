export function PlotExports() {
  return null;
}
