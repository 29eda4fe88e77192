import type { ComponentProps } from "react";
import { Byline } from "./answer";

declare const text: string;

// must compile: Any one name
<Byline author={{ nickname: text }} />;
<Byline author={{ fullName: text }} />;
<Byline author={{ email: text }} />;

// must compile: Any two names
<Byline author={{ nickname: text, fullName: text }} />;
<Byline author={{ nickname: text, email: text }} />;
<Byline author={{ fullName: text, email: text }} />;

// must compile: All three names
<Byline author={{ nickname: text, fullName: text, email: text }} />;

// must be rejected: No name
<Byline author={{}} />;
<Byline author={{ nickname: undefined }} />;
<Byline author={{ fullName: undefined }} />;
<Byline author={{ email: undefined }} />;

// must be rejected: A name that is not a string
<Byline author={{ nickname: 7 }} />;
<Byline author={{ fullName: 7 }} />;
<Byline author={{ email: 7 }} />;

// must be rejected: A second name that is not a string
<Byline author={{ nickname: text, fullName: 7 }} />;
<Byline author={{ nickname: text, email: 7 }} />;
<Byline author={{ fullName: text, nickname: 7 }} />;
<Byline author={{ fullName: text, email: 7 }} />;
<Byline author={{ email: text, nickname: 7 }} />;
<Byline author={{ email: text, fullName: 7 }} />;

// must be rejected: A second name that is not a string, in a variable
const oddEmail = { fullName: text, email: 7 };
const oddName = { nickname: text, fullName: 7 };
const oddPair = { nickname: text, email: 7 };
<Byline author={oddEmail} />;
<Byline author={oddName} />;
<Byline author={oddPair} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: ComponentProps<typeof Byline>["author"];
accepted satisfies { nickname?: string; fullName?: string; email?: string };
