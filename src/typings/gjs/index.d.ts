/* eslint-disable @typescript-eslint/triple-slash-reference -- These files are not modules. */
/// <reference path="./globals.d.ts" />
/// <reference path="./web.d.ts" />
/// <reference path="./imports.d.ts" />
/// <reference path="./gtype.d.ts" />
/// <reference path="./system.d.ts" />
/// <reference path="./gettext.d.ts" />
/// <reference path="./console.d.ts" />
/// <reference path="./cairo.d.ts" />
