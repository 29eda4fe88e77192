type ReminderProps =
  | { on: string; inDays?: never }
  | { inDays: number; on?: never };

declare function Reminder(props: ReminderProps): null;

const draft = { on: "1 May", inDays: 3 };
const dated: { on: string } = draft;

<Reminder inDays={3} />; // accepted
<Reminder on="1 May" inDays={3} />; // rejected
<Reminder {...draft} />; // rejected
<Reminder on="1 May" inDays={undefined} />; // accepted
<Reminder on="1 May" inDays={0} />; // rejected
<Reminder />; // rejected
<Reminder {...dated} />; // accepted
