import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{b as s}from"./chunk-3LDW3RJC.js";function p(n){return`${JSON.stringify(n,null,2)}
`}function*u(n,i=0){let l=e=>typeof e=="object"&&e!==null&&"packed"in e,r=`
${"  ".repeat(i)}`,t=Array.isArray(n),o=typeof n=="object"&&n!==null&&i<2?Object.entries(n).filter(([,e])=>e!==void 0):[];if(o.length===0)yield JSON.stringify(l(n)?s(n):n,null,2).replaceAll(`
`,r);else{for(let[e,[c,f]]of o.entries())yield`${e>0?",":t?"[":"{"}${r}  ${t?"":`${JSON.stringify(c)}: `}`,yield*u(f,i+1);yield r+(t?"]":"}")}i===0&&(yield`
`)}export{p as a,u as b};
