import { Fault } from "../core/fault.ts";
import { Handle } from "../core/handle.ts";
import { Rect } from "../math/rect.ts";
import { Transform } from "../math/transform.ts";
import { cos, sin } from "../math/trigonometry.ts";
import { Vector2 } from "../math/vector2.ts";
import { wrapAngle } from "./rotation.ts";

const WHOLE = /* @__PURE__ */ new Rect(0, 0, 1, 1);

/** A camera: the rectangle of the world that is shown, and the part of a target that shows it. */
export class View extends Handle {
  /** The centre. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  rotation = 0;
  /** In fractions of the target. */
  viewport = WHOLE;
  scissor = WHOLE;

  constructor(rect: Rect) {
    super("view");
    this.reset(rect);
  }

  reset({ left, top, width, height }: Rect): void {
    this.setCenter(left + width / 2, top + height / 2);
    this.setSize(width, height);
    this.rotation = 0;
  }

  copy(): View {
    return Object.assign(new View(WHOLE), this);
  }

  setCenter(x: number, y: number): void {
    this.x = x;
    this.y = y;
  }

  move(x: number, y: number): void {
    this.x += x;
    this.y += y;
  }

  setSize(width: number, height: number): void {
    this.width = width;
    this.height = height;
  }

  getSize(): Vector2 {
    return new Vector2(this.width, this.height);
  }

  zoom(factor: number): void {
    this.setSize(this.width * factor, this.height * factor);
  }

  setRotation(angle: number): void {
    this.rotation = wrapAngle(angle);
  }

  rotate(angle: number): void {
    this.setRotation(this.rotation + angle);
  }

  setViewport(viewport: Rect): void {
    this.viewport = fractions("viewport", viewport);
  }

  setScissor(scissor: Rect): void {
    this.scissor = fractions("scissor", scissor);
  }

  /** From world units to -1 to 1 across the viewport, with y upwards. */
  getTransform(): Transform {
    const { x, y } = this;
    const cosine = cos(this.rotation);
    const sine = sin(this.rotation);
    const across = 2 / this.width;
    const up = -2 / this.height;
    return new Transform(
      across * cosine,
      across * sine,
      across * (0 - x * cosine - y * sine),
      0 - up * sine,
      up * cosine,
      up * (x * sine - y * cosine),
    );
  }

  getInverseTransform(): Transform {
    return this.getTransform().invert();
  }

  /** The smallest upright rectangle around all that it shows. */
  getGlobalBounds(): Rect {
    const cosine = Math.abs(cos(this.rotation));
    const sine = Math.abs(sin(this.rotation));
    const width = Math.abs(this.width) * cosine + Math.abs(this.height) * sine;
    const height = Math.abs(this.width) * sine + Math.abs(this.height) * cosine;
    return new Rect(this.x - width / 2, this.y - height / 2, width, height);
  }
}

const MAX_FRACTION = 16;

function fractions(what: string, rect: Rect): Rect {
  const numbers = rect.toJSON();
  if (rect.width >= 0 && rect.height >= 0 && numbers.every((each) => Math.abs(each) <= MAX_FRACTION))
    return rect;
  throw new Fault(
    `the ${what} [${numbers.join(",")}] is not in fractions of the target: [0,0,0.5,1] is the left half`,
  );
}
