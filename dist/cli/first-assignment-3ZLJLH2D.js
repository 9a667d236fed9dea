import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-5LMJQ7TH.js";import"./chunk-SUIYXU7Q.js";import"./chunk-2VKILXG7.js";import"./chunk-PD2YZAX2.js";import"./chunk-3LDW3RJC.js";import"./chunk-GF33DKVA.js";import"./chunk-DY4A4R4P.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
