import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-HXCTEX3O.js";import"./chunk-SENZZPYG.js";import"./chunk-YM5B4P77.js";import"./chunk-PD2YZAX2.js";import"./chunk-3LDW3RJC.js";import"./chunk-BDLUVXKQ.js";import"./chunk-BWNG4SFS.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
