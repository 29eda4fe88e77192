type ReminderProps =
  | { on: string; inDays?: never }
  | { inDays: number; on?: never };

declare function Reminder(props: ReminderProps): null;

const draft = { on: "1 May", inDays: 3 };
const dated: { on: string } = draft;

<Reminder inDays={3} />; // ?
<Reminder on="1 May" inDays={3} />; // ?
<Reminder {...draft} />; // ?
<Reminder on="1 May" inDays={undefined} />; // ?
<Reminder on="1 May" inDays={0} />; // ?
<Reminder />; // ?
<Reminder {...dated} />; // ?
