import type { Assets } from "../assets/assets.ts";
import { TEXT_DECODER } from "../assets/text-decoder.ts";
import { Fault } from "../core/fault.ts";
import type { Game } from "../core/game.ts";
import { Handle } from "../core/handle.ts";
import type { Value } from "../core/value.ts";
import type { ShaderCall, ShaderCode, ShaderStage } from "./commands.ts";
import type { Effect } from "./drawable.ts";
import { translate } from "./glsl/translate.ts";
import { Graphics } from "./graphics.ts";
import { RenderTexture } from "./render-texture.ts";
import { Texture } from "./texture.ts";
import { describeValue, readAs, tabulateUniforms, type UniformSlot, type UniformTable } from "./uniforms.ts";

/** A GPU keeps every program that it has compiled. */
export const MAX_SHADER_PROGRAMS = 1000;

interface Compiled extends UniformTable {
  readonly code: ShaderCode;
  readonly movesVertices: boolean;
}

/** A program with its own values for the uniforms. */
export class Shader extends Handle implements Effect {
  readonly #game: Game;
  #compiled: Compiled;
  #numbers: Record<string, readonly number[]>;
  readonly #textures = new Map<string, Texture>();
  #snapshot: ShaderCall | undefined;

  constructor(game: Game, compiled: Compiled) {
    super("shader");

    this.#game = game;
    this.#compiled = compiled;
    this.#numbers = { ...compiled.initial };
  }

  get movesVertices(): boolean {
    return this.#compiled.movesVertices;
  }

  /** Takes another's program. The uniforms that were set keep their values, where they still fit. */
  become(other: Shader): void {
    const [before, numbers] = [this.#compiled.initial, this.#numbers];
    this.#compiled = other.#compiled;
    this.#numbers = { ...this.#compiled.initial };
    this.#snapshot = undefined;
    for (const [key, values] of Object.entries(numbers))
      if (values !== before[key] && values.length === this.#numbers[key]?.length) this.#numbers[key] = values;
  }

  hasUniform(name: string): boolean {
    return this.#compiled.slots.has(name);
  }

  setUniform(name: string, value: Value): void {
    const slot = this.#slotToSet(name);
    if (slot?.kind === "numbers") {
      const numbers = readAs(name, value, slot);
      const start = slot.index * slot.type.rows * slot.type.columns;
      const old = this.#numbers[slot.key]!;
      if (numbers.every((number, at) => number === old[start + at])) return;
      this.#numbers[slot.key] = old.map((number, at) => numbers[at - start] ?? number);
    } else if (slot) {
      const texture = value instanceof RenderTexture ? value.getTexture() : value;
      if (!(texture instanceof Texture)) {
        throw new Fault(
          `the uniform ${name} is sampler2D, which needs a texture, not ${describeValue(value)}`,
        );
      }
      this.#textures.set(slot.key, texture);
      return;
    }
    this.#snapshot = undefined;
  }

  setCurrentTextureUniform(name: string): void {
    const slot = this.#slotToSet(name);
    if (slot?.kind === "numbers")
      throw new Fault(`the uniform ${name} is no sampler2D, so it cannot take a texture`);
    if (slot && this.#textures.delete(slot.key)) this.#snapshot = undefined;
  }

  /** A sampler has no numbers, and no texture while it reads the current one. */
  getUniform(name: string): { numbers: number[]; texture: Texture | null } {
    const slot = this.#compiled.slots.get(name);
    if (!slot) throw new Fault(this.#lacks(name));
    if (slot.kind === "sampler") return { numbers: [], texture: this.#textures.get(slot.key) ?? null };
    const size = slot.type.rows * slot.type.columns;
    const end = name.endsWith("]") ? slot.index + 1 : slot.length;
    return { numbers: this.#numbers[slot.key]!.slice(slot.index * size, end * size), texture: null };
  }

  snapshot(): ShaderCall {
    for (const [key, { sampler }] of this.#textures) {
      if (this.#snapshot?.samplers[key] !== sampler) this.#snapshot = undefined;
    }
    return (this.#snapshot ??= {
      code: this.#compiled.code,
      numbers: { ...this.#numbers },
      samplers: Object.fromEntries(Array.from(this.#textures, ([key, { sampler }]) => [key, sampler])),
    });
  }

  /** As in SFML, the game goes on after a name that the shader lacks. */
  #slotToSet(name: string): UniformSlot | undefined {
    const slot = this.#compiled.slots.get(name);
    if (!slot) this.#game.warn(this.#lacks(name));
    return slot;
  }

  #lacks(name: string): string {
    const names = [...this.#compiled.slots].filter(
      ([each, { kind }]) => kind === "sampler" || !each.endsWith("]"),
    );
    const known =
      names
        .map(([each]) => each)
        .slice(0, 20)
        .join(", ") || "none";
    return `the shader has no uniform ${JSON.stringify(name)}. It has ${known}`;
  }
}

/** Makes a game's shaders. Each program is translated and checked once. */
export class Shaders {
  readonly #game: Game;
  readonly #graphics: Graphics;
  readonly #programs = new Map<string, Compiled>();
  /** By the paths of the vertex and the fragment stage, with a zero between. */
  readonly loaded = new Map<string, Shader>();

  constructor(game: Game) {
    this.#game = game;
    this.#graphics = game.use(Graphics);
  }

  /** The one shader of two files. An empty path leaves that stage as it is without a shader. */
  load(fragment: string, vertex: string): Shader {
    const { assets } = this.#game;
    const key = `${vertex && assets.file(vertex).path}\0${fragment && assets.file(fragment).path}`;
    return this.loaded.get(key) ?? this.loaded.set(key, this.read(key, assets)).get(key)!;
  }

  /** A new shader from the files that a key of `loaded` names. */
  read(key: string, assets: Assets): Shader {
    const [vertex, fragment] = key
      .split("\0")
      .map((name) => (name ? { name, source: assets.get(TEXT_DECODER, name) } : undefined));
    return this.#make(vertex, fragment);
  }

  /** A new shader from text. */
  create(fragment: string, vertex: string): Shader {
    const stage = (name: string, source: string): ShaderStage | undefined =>
      source.trim() ? { name, source } : undefined;
    return this.#make(stage("the vertex shader", vertex), stage("the fragment shader", fragment));
  }

  #make(vertex: ShaderStage | undefined, fragment: ShaderStage | undefined): Shader {
    const key = JSON.stringify([vertex, fragment]);
    let compiled = this.#programs.get(key);
    if (!compiled) {
      if (this.#programs.size >= MAX_SHADER_PROGRAMS) {
        throw new Fault(
          `a game can have ${MAX_SHADER_PROGRAMS} different shaders. Put what varies in a uniform`,
        );
      }
      const { code, uniforms, movesVertices } = translate(vertex, fragment);
      compiled = { code, movesVertices, ...tabulateUniforms(uniforms) };
      const problem = this.#graphics.checkShader?.(code);
      if (problem !== undefined) throw new Fault(problem);
      this.#programs.set(key, compiled);
    }
    return new Shader(this.#game, compiled);
  }
}
