import type { Split } from './branching.js';

/** A part of the search space: its parent's, on one side of a split. The root has neither. */
export interface TreeNode {
  readonly parent?: TreeNode;
  readonly split?: Split;
  readonly side: 0 | 1;
  readonly depth: number;
  /** No plan in this part costs less. */
  bound: number;
}

export function childrenOf(parent: TreeNode, split: Split): [first: TreeNode, second: TreeNode] {
  const child = (side: 0 | 1): TreeNode => ({
    parent,
    split,
    side,
    depth: parent.depth + 1,
    bound: parent.bound,
  });
  return split.upFirst ? [child(1), child(0)] : [child(0), child(1)];
}
