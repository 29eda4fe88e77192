type PinProps = { address: string } | { placeId: number };
declare function Pin(props: PinProps): null;

const home = { address: "Mill Lane" };
const office = { address: "Dock Road", zoom: 12 };
const view = { zoom: 12 };

<Pin address="Mill Lane" />; // ?
<Pin />; // ?
<Pin address="Mill Lane" placeId={7} />; // ?
<Pin address="Dock Road" zoom={12} />; // ?
<Pin {...office} />; // ?
<Pin {...home} zoom={12} />; // ?
<Pin {...view} />; // ?
