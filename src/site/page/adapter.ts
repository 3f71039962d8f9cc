import type { SSRManifest } from 'astro';
import { App } from 'astro/app';
import type { Frame } from './frame.js';

export interface Renderer {
  render(frame: Frame): Promise<Uint8Array>;
}

/** What Astro's server build exports. Its one route shows the frame that it gets through `locals`. */
export function createExports(manifest: SSRManifest): Renderer {
  const app = new App(manifest, false);
  const request = new Request('http://localhost/');
  const routeData = app.match(request);
  return {
    async render(frame) {
      const response = await app.render(request, { routeData, locals: { frame } });
      if (!response.ok) throw new Error(`${frame.content.view} could not be rendered`);
      return new Uint8Array(await response.arrayBuffer());
    },
  };
}
