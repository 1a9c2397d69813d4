import type { Project } from "../cli/project/load.ts";
import type { Analysis } from "../nodes/compiler/analysis.ts";
import { readInputScript } from "../nodes/graph/input-file.ts";
import { didYouMean } from "../nodes/graph/nearest.ts";
import * as runtime from "../runtime/api.ts";
import { describeFailure } from "../runtime/core/fault.ts";
import { Game as Simulation } from "../runtime/core/game.ts";
import { link } from "../runtime/core/link.ts";
import type { Instance } from "../runtime/core/population.ts";
import { snapshotOf } from "../runtime/core/snapshot.ts";
import type { Transformable } from "../runtime/graphics/transformable.ts";
import type { Game, GameEvent, GameObject, Literal } from "./types.ts";

function copyOf(instance: Instance): GameObject {
  const { x, y, rotation, scaleX, scaleY } = instance as Instance & Transformable;
  return { position: [x, y], rotation, scale: [scaleX, scaleY], fields: snapshotOf(instance.fields) };
}

function sentences(message: string, remedy: string | undefined): string {
  return `${message}.${remedy ? ` ${remedy}` : ""}`;
}

export class HeadlessGame implements Game {
  readonly prints: string[] = [];
  readonly warnings: string[] = [];
  readonly #analysis: Analysis;
  readonly #game: Simulation;

  constructor({ analysis, program, assets }: Project, seed: number) {
    if (!Number.isSafeInteger(seed)) throw new RangeError(`The seed must be a whole number, but is ${seed}.`);
    this.#analysis = analysis;
    this.#game = new Simulation({
      linked: link(program, runtime),
      assets,
      seed,
      onPrint: (line) => void this.prints.push(line),
      onWarning: (line) => void this.warnings.push(line),
    });
  }

  get frame(): number {
    return this.#game.frame;
  }

  get variables(): Record<string, Literal> {
    return snapshotOf(this.#game.variables);
  }

  get quitCode(): number | undefined {
    const { ending } = this.#game;
    return ending && "quit" in ending ? ending.quit : undefined;
  }

  send(event: GameEvent): void {
    if ("frame" in event)
      throw new TypeError('An event that is sent has no "frame": it is for the next one.');
    const { script, diagnostics } = readInputScript(
      { events: [{ ...event, frame: 0 }] },
      this.#analysis.library,
    );
    const [problem] = diagnostics;
    if (problem)
      throw new TypeError(
        sentences(problem.message.replace("event 1", "The event is wrong"), problem.remedy),
      );
    this.#game.post(script.events[0]!.event);
  }

  step(frames = 1): void {
    if (!Number.isSafeInteger(frames) || frames < 0)
      throw new RangeError(`The count of frames must be a whole number from 0 up, but is ${frames}.`);
    const game = this.#game;
    for (let done = 0; done < frames && !game.ending; done++) game.step();
    if (game.ending && "failure" in game.ending) throw new Error(describeFailure(game.ending.failure));
  }

  objects(type: string): GameObject[] {
    const types = this.#analysis.document.objects;
    if (!types.has(type))
      throw new RangeError(
        sentences(`There is no object type ${JSON.stringify(type)}`, didYouMean(type, types.keys())),
      );
    return this.#game.population.all.filter((each) => each.alive && each.type.name === type).map(copyOf);
  }
}
