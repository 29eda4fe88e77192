export type ContactProps =
  | { name: string; email: string }
  | { name: string; phone: string };
