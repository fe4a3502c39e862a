import type { ComponentType } from 'react';
import type { Inside } from '../../core/analysis/inside/kinds.ts';
import { ChangePicture } from './ChangePicture.tsx';
import { CompositePicture } from './CompositePicture.tsx';
import { DeflationPicture } from './DeflationPicture.tsx';
import { FirstRotationPicture } from './FirstRotationPicture.tsx';
import { FusionPicture } from './FusionPicture.tsx';
import { PassPicture } from './PassPicture.tsx';
import { RotationPicture } from './RotationPicture.tsx';
import { SeveralPicture } from './SeveralPicture.tsx';
import { SimilarityPicture } from './SimilarityPicture.tsx';
import { TurnoverPicture } from './TurnoverPicture.tsx';

export const PICTURES: { [Kind in Inside['kind']]: ComponentType<{ inside: Extract<Inside, { kind: Kind }> }> } = {
  turnover: TurnoverPicture,
  fusion: FusionPicture,
  rotation: RotationPicture,
  several: SeveralPicture,
  similarity: SimilarityPicture,
  pass: PassPicture,
  'first-rotation': FirstRotationPicture,
  deflation: DeflationPicture,
  composite: CompositePicture,
  change: ChangePicture,
};
