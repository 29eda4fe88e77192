import { createContext, type ReactNode } from "react";

type TabsState = readonly [tab: string, onSelect: (tab: string) => void];

const TabsContext = createContext<TabsState | null>(null);

type TabsProps = {
  tab: string;
  onSelect: (tab: string) => void;
  children: ReactNode;
};

export function Tabs({ tab, onSelect, children }: TabsProps) {
  const state = [tab, onSelect] as const;
  return <TabsContext value={state}>{children}</TabsContext>;
}
