export { Chase, type ChaseProps } from './Chase.tsx';
export {
  ConvergencePlot,
  Diagram,
  type DiagramProps,
  MagnitudeMap,
  Player,
  RankMap,
  SpectrumPlot,
} from './components.tsx';
export type { PartProps, RunProps, StepInfo, Theme } from './props.ts';
