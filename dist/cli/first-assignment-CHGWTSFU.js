import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-VV22VLLP.js";import"./chunk-BZ6OOAS7.js";import"./chunk-5TNL6YTC.js";import"./chunk-UY6FADP4.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
