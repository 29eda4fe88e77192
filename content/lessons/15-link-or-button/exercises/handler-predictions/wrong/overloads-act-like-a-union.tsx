import type { ComponentProps } from "react";

type LinkProps = ComponentProps<"a"> & { href: string };
type ButtonProps = ComponentProps<"button"> & { href?: never };

declare function Union(props: LinkProps | ButtonProps): null;
declare function Overloaded(props: LinkProps): null;
declare function Overloaded(props: ButtonProps): null;

declare const home: string;
declare const saved: string | undefined;

<Union href={home} onClick={(e) => e.currentTarget.hash} />; // compiles
<Union onClick={(e) => e.currentTarget.hash} />; // error
<Union href={saved ?? home} onClick={(e) => e.button} />; // error
<Union href={saved ?? home} onClick={() => {}} />; // compiles
<Overloaded href={saved ?? home} onClick={(e) => e.button} />; // error
<Overloaded href={saved} />; // compiles
<Union href={saved} />; // compiles
