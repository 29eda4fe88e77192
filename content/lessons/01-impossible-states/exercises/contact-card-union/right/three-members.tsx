export type ContactProps = { name: string } & (
  | { email: string; phone?: never }
  | { phone: string; email?: never }
  | { email: string; phone: string }
);
