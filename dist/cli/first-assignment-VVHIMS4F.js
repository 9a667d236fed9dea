import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-QZG5P3W4.js";import"./chunk-6I2APQJ4.js";import"./chunk-FLLR6RUJ.js";import"./chunk-PD2YZAX2.js";import"./chunk-3LDW3RJC.js";import"./chunk-IZF66K4Z.js";import"./chunk-H4VOTIRT.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
