import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import type { System } from "../core/system.ts";
import type { Resident } from "./resident.ts";
import { type Observer, World } from "./world.ts";

const MAX_CHANGES_PER_FRAME = 100;

/** One stay in a scene. It is the group of the runs that start during it. */
export interface Scene {
  readonly name: string;
  readonly residents: Set<Resident>;
}

/** Named states of a game. A change takes place after OnTick, so every event of a frame sees one scene. */
export class Scenes implements System, Observer {
  readonly turn = "scenes";
  readonly #game: Game;
  readonly #world: World;
  #next: string | undefined;

  constructor(game: Game) {
    this.#game = game;
    this.#world = game.use(World);
    this.#world.observers.push(this);
  }

  get name(): string {
    return this.#world.scene?.name ?? "";
  }

  goTo(name: string): void {
    this.#next = name;
  }

  /** Lets a resident outlive the scene. */
  keep(resident: Resident): void {
    this.dismiss(resident);
  }

  admit(resident: Resident): void {
    this.#world.scene?.residents.add(resident);
  }

  dismiss(resident: Resident): void {
    this.#world.scene?.residents.delete(resident);
  }

  isBusy(): boolean {
    return this.#next !== undefined;
  }

  update(): void {
    for (let changes = 0; this.#next !== undefined; changes++) {
      if (changes === MAX_CHANGES_PER_FRAME) {
        throw new Fault(
          `the scene changed ${changes} times in one frame, which is the limit. ` +
            `Check that entering ${JSON.stringify(this.name)} does not always lead back to it`,
        );
      }
      const name = this.#next;
      this.#next = undefined;
      if (this.#world.scene) this.#leave(this.#world.scene);
      this.#game.scheduler.group = this.#world.scene = { name, residents: new Set() };
      this.#world.setPaused(false);
      this.#game.fire("SceneEnter", { scene: name });
    }
  }

  #leave(scene: Scene): void {
    this.#game.fire("SceneLeave", { scene: scene.name });
    // A part stays or goes with its owner.
    for (const resident of scene.residents) if (resident.root === resident) resident.remove();
    for (const run of [...this.#game.scheduler.runs]) if (run.group === scene && !run.owner) run.cancel();
    scene.residents.clear();
  }
}
