import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-FGD4JFC2.js";import"./chunk-57O7TWO2.js";import"./chunk-7FCL6XFG.js";import"./chunk-PD2YZAX2.js";import"./chunk-3LDW3RJC.js";import"./chunk-VKW6GWO4.js";import"./chunk-MK6J6TTM.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
