import { Buffer, BufferUsage, Geometry } from "pixi.js";
import { QUAD_WORDS, VERTEX_WORDS } from "../../graphics/commands.ts";

const CORNERS = [0, 1, 2, 2, 1, 3];
export const QUAD_INDICES = CORNERS.length;

/** A draw list's vertices as one Pixi geometry. The indices never change, so only vertices are uploaded. */
export class QuadGeometry {
  readonly geometry: Geometry;
  readonly #vertices: Buffer;
  #capacity = 0;

  constructor() {
    const buffer = new Buffer({
      data: new Float32Array(QUAD_WORDS),
      usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
      shrinkToFit: false,
    });
    const stride = VERTEX_WORDS * 4;
    this.#vertices = buffer;
    this.geometry = new Geometry({
      attributes: {
        tw_Position: { buffer, format: "float32x2", stride, offset: 0 },
        tw_TexturePixel: { buffer, format: "float32x2", stride, offset: 8 },
        tw_VertexColor: { buffer, format: "unorm8x4", stride, offset: 16 },
        tw_Slot: { buffer, format: "float32", stride, offset: 20 },
      },
      indexBuffer: new Uint32Array(CORNERS),
    });
  }

  upload(floats: Float32Array, quads: number): void {
    if (quads > this.#capacity) {
      this.#capacity = Math.ceil(quads * 1.5);
      const indices = new Uint32Array(this.#capacity * QUAD_INDICES);
      for (let at = 0; at < indices.length; at++) {
        indices[at] = Math.floor(at / QUAD_INDICES) * 4 + CORNERS[at % QUAD_INDICES]!;
      }
      this.geometry.indexBuffer.data = indices;
    }
    this.#vertices.setDataWithSize(floats, quads * QUAD_WORDS, true);
  }
}
