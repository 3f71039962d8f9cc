import { fileURLToPath } from 'node:url';
import { defineConfig, passthroughImageService } from 'astro/config';

/** Makes Astro's server build a function from page data to HTML, and no server. */
const renderer = {
  name: 'girdoc',
  hooks: {
    'astro:config:done': ({ setAdapter }) =>
      setAdapter({
        name: 'girdoc',
        serverEntrypoint: fileURLToPath(new URL('src/site/page/adapter.ts', import.meta.url)),
        exports: ['render'],
        supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable' },
      }),
  },
};

export default defineConfig({
  srcDir: 'src/site',
  outDir: '.astro/build',
  cacheDir: '.astro/cache',
  output: 'server',
  adapter: renderer,
  image: { service: passthroughImageService() },
  security: { checkOrigin: false },
  vite: { cacheDir: '.astro/vite', ssr: { noExternal: true } },
});
