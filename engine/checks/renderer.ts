// React's own reconciler, drawing into plain objects. Unlike a server renderer, it keeps handlers,
// runs effects and renders again.
import { createContext, type ReactNode } from "react";
import createReconciler from "react-reconciler";
import { ConcurrentRoot, DefaultEventPriority } from "react-reconciler/constants";
import { clearTimeout, runTasks, setTimeout } from "./tasks";
import type { ElementNode, Props, TextNode, TreeNode } from "./tree";

const nothing = (): null => null;
const ignore = (): void => {};
const hide = (node: TreeNode): void => void (node.isHidden = true);
const unhide = (node: TreeNode): void => void (node.isHidden = false);
let priority = 0;

function remove(parent: ElementNode, child: TreeNode): void {
  parent.children = parent.children.filter((other) => other !== child);
}

function insert(parent: ElementNode, child: TreeNode, before?: TreeNode): void {
  remove(parent, child);
  const index = before ? parent.children.indexOf(before) : parent.children.length;
  parent.children.splice(index, 0, child);
}

const HOST = {
  supportsMutation: true,
  isPrimaryRenderer: true,
  noTimeout: -1,
  // React waits a moment before it replaces a Suspense fallback.
  scheduleTimeout: (task: () => void) => setTimeout(task),
  cancelTimeout: clearTimeout,
  hideInstance: hide,
  hideTextInstance: hide,
  unhideInstance: unhide,
  unhideTextInstance: unhide,
  NotPendingTransition: null,
  HostTransitionContext: createContext(null),
  createInstance: (type: string, props: Props): ElementNode => ({ type, props, children: [] }),
  createTextInstance: (text: string): TextNode => ({ text }),
  commitUpdate: (node: ElementNode, _type: string, _old: Props, props: Props) =>
    void (node.props = props),
  commitTextUpdate: (node: TextNode, _old: string, text: string) => void (node.text = text),
  appendInitialChild: insert,
  appendChild: insert,
  appendChildToContainer: insert,
  insertBefore: insert,
  insertInContainerBefore: insert,
  removeChild: remove,
  removeChildFromContainer: remove,
  clearContainer: (root: ElementNode) => void (root.children = []),
  getRootHostContext: () => ({}),
  getChildHostContext: (context: object) => context,
  setCurrentUpdatePriority: (next: number) => void (priority = next),
  getCurrentUpdatePriority: () => priority,
  resolveUpdatePriority: () => priority || DefaultEventPriority,
};

// The rest of a host is about a real page: layout, focus, suspending on images. A ref stays null.
const reconciler = createReconciler(
  new Proxy(HOST, {
    get: (host, key: string): unknown =>
      key in host ? Reflect.get(host, key) : key.startsWith("supports") ? false : nothing,
  }) as unknown as Parameters<typeof createReconciler>[0],
);

export interface Root {
  tree: ElementNode;
  render(element: ReactNode): void;
  /** Finishes the renders and effects that are due, and throws what any of them threw. */
  settle(): void;
}

export function createRoot(): Root {
  const tree: ElementNode = { type: "", props: {}, children: [] };
  const errors: unknown[] = [];
  const onUncaught = (error: unknown): void => void errors.push(error);
  const container: unknown = reconciler.createContainer(
    tree,
    ConcurrentRoot,
    null,
    false,
    null,
    "",
    onUncaught,
    ignore,
    ignore,
    ignore,
    null,
  );
  function settle(): void {
    reconciler.flushSyncWork();
    runTasks();
    if (errors.length > 0) throw errors[0];
  }
  return {
    tree,
    settle,
    render(element) {
      reconciler.updateContainerSync(element, container, null, null);
      settle();
    },
  };
}
