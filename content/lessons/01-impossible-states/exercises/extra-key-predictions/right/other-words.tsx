type PinProps = { address: string } | { placeId: number };
declare function Pin(props: PinProps): null;

const home = { address: "Mill Lane" };
const office = { address: "Dock Road", zoom: 12 };
const view = { zoom: 12 };

<Pin address="Mill Lane" />; // accepted
<Pin />; // rejected
<Pin address="Mill Lane" placeId={7} />; // accepted
<Pin address="Dock Road" zoom={12} />; // rejected
<Pin {...office} />; // accepted
<Pin {...home} zoom={12} />; // rejected
<Pin {...view} />; // rejected
