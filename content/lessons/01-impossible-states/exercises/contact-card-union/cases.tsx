import type { ContactProps } from "./answer";

declare function Contact(props: ContactProps): null;
declare const text: string;

// must compile: An email address
<Contact name="Sales" email="sales@example.com" />;
<Contact name={text} email={text} />;

// must compile: A phone number
<Contact name="Sales" phone="020 7946 0000" />;
<Contact name={text} phone={text} />;

// must compile: Both
<Contact name={text} email={text} phone={text} />;

// must compile: Details in a spread
const details = { email: text, phone: text };
<Contact name={text} {...details} />;

// must be rejected: Neither `email` nor `phone`
<Contact name="Sales" />;
<Contact name="Sales" email={undefined} />;
<Contact name="Sales" phone={undefined} />;

// must be rejected: No name
<Contact />;
<Contact email={text} />;
<Contact phone={text} />;
<Contact email={text} phone={text} />;

// must be rejected: A value that is not a string
<Contact name={7} email={text} />;
<Contact name={7} phone={text} />;
<Contact name={7} email={text} phone={text} />;
<Contact name={text} email={7} />;
<Contact name={text} phone={7} />;
<Contact name={text} email={text} phone={7} />;
<Contact name={text} email={7} phone={text} />;

// must be rejected: A misspelled prop
<Contact name={text} email={text} phnoe={text} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: ContactProps;
accepted satisfies { name: string; email?: string; phone?: string };
