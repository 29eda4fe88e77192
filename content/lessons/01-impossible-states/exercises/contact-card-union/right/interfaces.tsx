interface Contact {
  readonly name: string;
  readonly email?: string;
  readonly phone?: string;
}

export type ContactProps = Contact & ({ email: string } | { phone: string });
