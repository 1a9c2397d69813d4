// Makes the sounds of graphs/shared-arena. Run it from the project's root.
import { melody, saveWav } from "./synth.js";

const VOICE = { wave: "triangle", volume: 0.45, decay: 1.5 };

saveWav("graphs/shared-arena/assets/gem.wav", melody("A5 E6 - -", { step: 0.06, ...VOICE }));
saveWav("graphs/shared-arena/assets/win.wav", melody("C5 E5 G5 C6 . G5 C6 - - -", { step: 0.1, ...VOICE }));
