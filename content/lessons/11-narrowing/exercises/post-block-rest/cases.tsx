import { Block } from "./answer";

declare const words: string;

// must compile: A photo
<Block kind="photo" caption={words} src={words} alt={words} />;

// must compile: A quote, with or without an author
<Block kind="quote" caption={words} text={words} />;
<Block kind="quote" caption={words} text={words} author={words} />;

// must be rejected: A required prop left out
<Block kind="photo" caption="Dawn" src="dawn.jpg" />;
<Block kind="photo" caption="Dawn" alt="A red sky" />;
<Block kind="photo" src="dawn.jpg" alt="A red sky" />;
<Block kind="quote" caption="A review" />;
<Block kind="quote" text="Superb" />;

// must be rejected: A prop of the other kind
<Block kind="quote" caption="A review" text="Superb" src="dawn.jpg" />;
<Block kind="photo" caption="Dawn" src="dawn.jpg" alt="" author="Staff" />;

// must be rejected: An unknown kind
<Block kind="video" caption="Dawn" src="dawn.mp4" alt="A red sky" />;
