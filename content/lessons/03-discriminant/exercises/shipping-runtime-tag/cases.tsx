import { Checkout } from "./answer";

declare const desk: number;
declare const street: string;

// must compile: Each shipping method
<Checkout choice="pickup" nearestDesk={desk} homeStreet={street} />;
<Checkout choice="courier" nearestDesk={desk} homeStreet={street} />;
<Checkout choice="post" nearestDesk={desk} homeStreet={street} />;

// must compile: A method that is chosen at run time
declare const choice: "pickup" | "courier" | "post";
<Checkout choice={choice} nearestDesk={desk} homeStreet={street} />;

// must be rejected: An unknown method, or none
<Checkout choice="drone" nearestDesk={desk} homeStreet={street} />;
<Checkout nearestDesk={desk} homeStreet={street} />;

// must be rejected: A missing desk or street
<Checkout choice="pickup" homeStreet={street} />;
<Checkout choice="post" nearestDesk={desk} />;
