import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a}from"./chunk-6PZ5WOPW.js";import"./chunk-OGHVMKCM.js";import"./chunk-2VKILXG7.js";import"./chunk-DY4A4R4P.js";export{a as workbenchPage};
