import {createStore, type UseStore} from 'idb-keyval'

/** A store in IndexedDB. Where that is turned off, its promises are rejected and nothing is thrown. */
export function storeNamed(name: string): UseStore {
  const store = createStore(`columns-playground-${name}`, name)
  return async (mode, use) => await store(mode, use)
}
