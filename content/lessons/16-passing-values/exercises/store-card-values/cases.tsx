import { StoreCard } from "./answer";

declare const name: string;
declare const isOpen: boolean;
declare const degrees: number;

// must compile: A store with both coordinates, one or none
<StoreCard name={name} isOpen={isOpen} lat={degrees} lng={degrees} />;
<StoreCard name={name} isOpen={isOpen} lat={degrees} />;
<StoreCard name={name} isOpen={isOpen} lng={degrees} />;
<StoreCard name={name} isOpen={isOpen} />;

// must be rejected: A required prop left out
<StoreCard name="Leeds" />;
<StoreCard isOpen />;

// must be rejected: A value of the wrong type
<StoreCard name="Leeds" isOpen lat="53.8" lng={-1.5} />;
<StoreCard name="Leeds" isOpen lat={53.8} lng="-1.5" />;
