import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-G3Y3LLJS.js";import"./chunk-6I2APQJ4.js";import"./chunk-FLLR6RUJ.js";import"./chunk-SFJNMAG4.js";import"./chunk-IZF66K4Z.js";import"./chunk-H4VOTIRT.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
