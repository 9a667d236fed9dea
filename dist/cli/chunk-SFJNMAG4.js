import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
function y(n){return`${JSON.stringify(n,null,2)}
`}function*f(n,e=0){let i=`
${"  ".repeat(e)}`,r=Array.isArray(n),t=typeof n=="object"&&n!==null&&e<2?Object.entries(n).filter(([,s])=>s!==void 0):[];if(t.length===0)yield JSON.stringify(n,null,2).replaceAll(`
`,i);else{for(let[s,[l,o]]of t.entries())yield`${s>0?",":r?"[":"{"}${i}  ${r?"":`${JSON.stringify(l)}: `}`,yield*f(o,e+1);yield i+(r?"]":"}")}e===0&&(yield`
`)}export{y as a,f as b};
