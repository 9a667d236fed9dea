import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a}from"./chunk-JSL7JTZ7.js";import"./chunk-WFE5SEP7.js";import"./chunk-YM5B4P77.js";import"./chunk-BWNG4SFS.js";export{a as workbenchPage};
