type PinProps = { address: string } | { placeId: number };
declare function Pin(props: PinProps): null;

const home = { address: "Mill Lane" };
const office = { address: "Dock Road", zoom: 12 };
const view = { zoom: 12 };

<Pin address="Mill Lane" />; // compiles
<Pin />; // error
<Pin address="Mill Lane" placeId={7} />; // error
<Pin address="Dock Road" zoom={12} />; // error
<Pin {...office} />; // error
<Pin {...home} zoom={12} />; // error
<Pin {...view} />; // error
