import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  build: { outDir: 'dist/page' },
  // `npm run dev` serves the page alone, and leaves the API to `npm start`.
  server: { proxy: { '/api': 'http://127.0.0.1:3000' } },
});
