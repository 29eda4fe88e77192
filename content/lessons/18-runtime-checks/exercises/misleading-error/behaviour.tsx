import { check, render } from "exactly-one/checks";
import { MemberAvatar } from "./answer";

check("A member with a photo gets only the photo", () => {
  for (const member of [{ initials: "QZ", photoUrl: "cat.png" }, { initials: "", photoUrl: "/Me 2.JPG" }]) {
    render(<MemberAvatar member={member} />)
      .renders("Avatar", { photo: member.photoUrl, initials: undefined, icon: undefined, size: 32 });
  }
});

check("A member with no photo gets only the initials", () => {
  for (const member of [{ initials: "QvdZ" }, { initials: "X", photoUrl: undefined }, { initials: "" }]) {
    render(<MemberAvatar member={member} />)
      .renders("Avatar", { initials: member.initials, photo: undefined, icon: undefined, size: 32 });
  }
});

check("A new photo is shown", () => {
  render(<MemberAvatar member={{ initials: "QZ" }} />)
    .update(<MemberAvatar member={{ initials: "QZ", photoUrl: "cat.png" }} />)
    .renders("Avatar", { photo: "cat.png" });
});
