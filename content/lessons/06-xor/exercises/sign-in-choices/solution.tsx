type Only<Own, Rival> = Own & {
  [K in Exclude<keyof Rival, keyof Own>]?: never;
};
type Xor<A, B> = Only<A, B> | Only<B, A>;

type Pin = { pin: number };
type Link = { link: string };
type Key = { key: string };

declare function flat(by: Xor<Pin, Link | Key>): void;
declare function nested(by: Xor<Pin, Xor<Link, Key>>): void;

const saved = { pin: 1234, link: "/in/8f2" };

flat({}); // error
flat({ link: "/in/8f2", key: "usb" }); // compiles
flat({ pin: 1234, link: "/in/8f2" }); // error
flat(saved); // compiles
nested({ key: "usb" }); // compiles
nested({ link: "/in/8f2", key: "usb" }); // error
nested(saved); // error
