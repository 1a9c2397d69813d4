export { cos, sin } from "../math/trigonometry.ts";
