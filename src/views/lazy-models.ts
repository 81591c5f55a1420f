// Few pages have a dynamic machine, so the others do not load that timing model.
import { BASIC_MODELS, type Models } from '../../sim-core/run/basic-models.ts';

let atHand: Models = BASIC_MODELS;

export const modelsAtHand = (): Models => atHand;

export async function fetchModels(): Promise<Models> {
  atHand = (await import('../../sim-core/run/models.ts')).MODELS;
  return atHand;
}
