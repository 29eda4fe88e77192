import { MemberAvatar } from "./answer";

declare const text: string;

// must compile: A member with a photo
<MemberAvatar member={{ initials: text, photoUrl: text }} />;

// must compile: A member with no photo
<MemberAvatar member={{ initials: text }} />;

// must compile: A member who may have a photo
declare const member: { initials: string; photoUrl?: string };
<MemberAvatar member={member} />;

// must be rejected: No member
<MemberAvatar />;

// must be rejected: A member without initials
<MemberAvatar member={{ photoUrl: text }} />;
