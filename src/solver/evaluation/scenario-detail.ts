import type { Instance } from '../model/instance.js';
import type { Result, ScenarioOutcome } from '../model/result.js';

export function scenarioDetail(result: Result, scenario: number, instance: Instance = result.instance): ScenarioOutcome {
  throw new Error(`Not built yet (${scenario}, ${instance.title}).`);
}
