import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a}from"./chunk-6QRD5TKL.js";import"./chunk-GPKXOTBV.js";import"./chunk-7FCL6XFG.js";import"./chunk-MK6J6TTM.js";export{a as workbenchPage};
