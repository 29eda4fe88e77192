import { call, check, given } from "exactly-one/checks";
import { describeUpload } from "./answer";

check("A queued upload has a description", () => {
  call(describeUpload, { stage: "queued" }).returnsText();
});

check("Sending and paused both show the percentage", () => {
  for (const stage of ["sending", "paused"]) {
    for (const percent of [42, 0, 7, 100]) {
      call(describeUpload, { stage, percent }).returnsText(percent);
    }
  }
});

check("A finished upload shows its `url`", () => {
  for (const url of ["https://files.example/Dawn.jpg", "https://cdn.example/2/map.png"]) {
    call(describeUpload, { stage: "done", url }).returnsText(url);
  }
});

check("A failed upload shows its reason", () => {
  for (const reason of ["The disk is full", "Timed out"]) {
    call(describeUpload, { stage: "failed", reason }).returnsText(reason);
  }
});

check("A new stage reaches `unreachable`", () => {
  call(describeUpload, { stage: "archived" });
  given("unreachable").wasCalledOnce();
});
