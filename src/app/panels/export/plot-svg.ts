import { plotFile } from '../../../react/plots/plot-file.ts';
import { imageAddress, resolveColours } from '../../../react/plots/Raster.tsx';
import type { Picture } from './raster.ts';

function serialize(plot: SVGSVGElement, title: string, footnote: string): Picture {
  const copy = plot.cloneNode(true) as SVGSVGElement;
  const images = plot.querySelectorAll('image');
  for (const [k, image] of copy.querySelectorAll('image').entries()) {
    image.setAttribute('href', imageAddress(images[k]));
  }
  const markup = new XMLSerializer().serializeToString(copy);
  return plotFile(markup, title, footnote, (colours) => resolveColours(colours, plot));
}

/** The plot as it stands, under its title and for white paper, in a file that needs nothing else. */
export function plotSvg(plot: SVGSVGElement, title: string, footnote = ''): Picture {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  // The page has its own theme back before anything is painted.
  dataset.theme = 'light';
  try {
    return serialize(plot, title, footnote);
  } finally {
    if (theme === undefined) delete dataset.theme;
    else dataset.theme = theme;
  }
}
