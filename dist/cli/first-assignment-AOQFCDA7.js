import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{a,b,c}from"./chunk-ZXFWAKPU.js";import"./chunk-OTMQ3VFW.js";import"./chunk-SKRYKHY5.js";import"./chunk-PD2YZAX2.js";import"./chunk-3LDW3RJC.js";import"./chunk-VKW6GWO4.js";import"./chunk-MK6J6TTM.js";export{c as FIRST_ASSIGNMENT,a as SCHEMA_FILE,b as schemaText};
