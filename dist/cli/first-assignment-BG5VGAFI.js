import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-7LENT56F.js";import"./chunk-BZ6OOAS7.js";import"./chunk-P5V6LS6V.js";import"./chunk-GCBQRRLG.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
