type PayProps =
  | { by: "card"; last4: string }
  | { by: "invoice" | "cheque"; days: number };

declare function Pay(props: PayProps): null;
declare const onAccount: "invoice" | "cheque";
declare const anyWay: "card" | "invoice";

const terms = { days: 30 };
const saved = { by: "card", last4: "4242" };

<Pay by="cheque" days={30} />; // compiles
<Pay by="card" last4="4242" days={30} />; // error
<Pay by="card" last4="4242" {...terms} />; // error
<Pay by="card" {...terms} />; // error
<Pay by={onAccount} days={30} />; // compiles
<Pay by={anyWay} days={30} />; // error
<Pay {...saved} />; // error
