// In place of the app: hands the runtime to the tests.

import { asset, licences } from "../../web/src/engine/assets";
import { startEngine } from "../../web/src/engine/client";

const progress: number[] = [];
const engine = startEngine((fraction) => progress.push(fraction));
Object.assign(window, { asset, licences, engine, progress });
