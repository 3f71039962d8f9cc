import { copyFileSync, mkdirSync } from 'node:fs';

const FROM = 'node_modules/@vscode/tree-sitter-wasm';

export const sources = () => [];
export const outputs = ['dist/grammars'];

/** The three grammars that `girdoc scan` needs. Their package is ten times their size. */
export default function copyGrammars() {
  mkdirSync('dist/grammars', { recursive: true });
  for (const name of ['python', 'javascript', 'typescript'])
    copyFileSync(`${FROM}/wasm/tree-sitter-${name}.wasm`, `dist/grammars/${name}.wasm`);
  copyFileSync(`${FROM}/LICENSE`, 'dist/grammars/LICENSE');
}
