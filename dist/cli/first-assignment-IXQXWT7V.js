import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-LX5XZYNY.js";import"./chunk-BZ6OOAS7.js";import"./chunk-C2LGMELF.js";import"./chunk-OCPUJ3KC.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
