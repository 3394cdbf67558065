export {mathAsTyped as default} from './math/index.js'
