// Many projects declare these globals themselves. Two constants of one name would clash, while an
// alias gives way. TypeScript reports that on the alias's line, and only if the project has its own.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-unused-vars */

// @ts-ignore
import pkg = Gjs.pkg;
// @ts-ignore
import _ = Gjs._;
// @ts-ignore
import C_ = Gjs.C_;
// @ts-ignore
import N_ = Gjs.N_;
