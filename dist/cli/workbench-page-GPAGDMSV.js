import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a}from"./chunk-X3VOVC5L.js";import"./chunk-XO5J5AMH.js";import"./chunk-ILT6H2SX.js";import"./chunk-A5MWHD3H.js";export{a as workbenchPage};
