export type ContactProps = { name: string; email: string; phone?: string };
