import { linkChain, validatingSite } from './link-chain';
import { siteOf } from './link-object';
import type { ChainNode, FieldNode, ObjectNode, Site } from './nodes';
import { completeAll } from './object-nodes';

// A value that is not input needs its field's chain linked in another way. Few fields ever do, so that is put off.

function relinking(change: (site: Site) => Site): (node: ObjectNode, field: FieldNode) => ChainNode {
  const chains = new WeakMap<FieldNode, ChainNode>();
  return (node, field) => {
    let chain = chains.get(field);
    if (!chain) {
      const site = change(siteOf(field.plan, node.plan, node.mode, { children: [] }));
      chain = linkChain(field.chain.plan, site);
      completeAll(site.found, site.mode);
      chains.set(field, chain);
    }
    return chain;
  };
}

/** For a value that already has the field's own type. */
export const outputChain = /* @__PURE__ */ relinking((site) => validatingSite(site));

/** For a default. Only input is trimmed: a default of ' ' is meant. */
export const defaultChain = /* @__PURE__ */ relinking((site) => ({ ...site, trim: false }));
