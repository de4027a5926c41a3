import { MODELS, type Instance, type Model } from '../../solver/model/instance.js';
import { modelFault, resolveSettings } from '../../solver/model/settings.js';
import { choose } from '../messages.js';

/** Asks for one of the models that the file has the statements for. The file's own comes first. */
export function chooseModel(title: string, instance: Instance): Promise<Model | undefined> {
  const own = resolveSettings(instance).model;
  const others = MODELS.filter((model) => model !== own && !modelFault(instance, model)).reverse();
  return choose(title, [
    { label: own, description: "the file's own model", value: own },
    ...others.map((model) => ({ label: model, value: model })),
  ]);
}
