// Serves the build for the tests. Vite's own command allows one server a project, which `npm start` may be using.
import { preview } from 'vite';

await preview({ base: '/tools/volpert/', preview: { port: Number(process.argv[2]), strictPort: true } });
