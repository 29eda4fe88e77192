import { build, readPaste, verifySteps } from "../../props/builder";
import { stepper, withCompiler } from "./bind";

export const builderApi = {
  build: withCompiler(build),
  stepPaste: stepper.stepping(withCompiler(readPaste)),
  stepVerify: stepper.stepping(withCompiler(verifySteps)),
};
