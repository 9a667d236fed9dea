import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-SJRXGDY2.js";import"./chunk-42QHQKVB.js";import"./chunk-ILT6H2SX.js";import"./chunk-PD2YZAX2.js";import"./chunk-3LDW3RJC.js";import"./chunk-MOHDSOIR.js";import"./chunk-A5MWHD3H.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
