import { labelNode, type CssNode } from './css-node.js';
import { Widget } from './widget.js';

export class Label extends Widget {
  readonly label = this.property('label', '', {
    set: (text): void => {
      // GTK 3 announces the text even if it is the same.
      if (this.gtk === 3 && text === this.label.value) this.label.notify();
      else this.label.store(text);
    },
  });
  readonly useUnderline = this.property('use-underline', false);
  readonly mnemonicWidget = this.property<Widget | null>('mnemonic-widget', null);

  protected describe(): CssNode {
    return labelNode(this.label.value, this.useUnderline.value);
  }

  override onMnemonic(): (() => void) | void {
    const target = this.mnemonicWidget.value;
    if (target?.canFocus) return target.onMnemonic?.();
  }
}
