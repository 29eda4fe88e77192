export type ContactProps =
  | { name: string; email: string; phone?: never }
  | { name: string; phone: string; email?: never };
