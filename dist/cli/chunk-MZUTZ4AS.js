import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
import{b as G,c as C,d as c,e as K,f as U,g}from"./chunk-R4QMP3ZR.js";import{h as D,i as _,j as B,m as P}from"./chunk-CVFIRQWE.js";import{e as j,g as E,h as v}from"./chunk-K76ONOO2.js";import{a as x,b as p,d as T,e as b,f as w,g as O}from"./chunk-5SLO5T57.js";import{i as $,l as M}from"./chunk-OCPUJ3KC.js";function cn(n){n.command("seal").description("write an assignment whose references cannot be read (the key, if any, is AUTOMATA_GRADER_KEY)").argument("<assignment>","the assignment's file").requiredOption("--output <file>","where to write the sealed assignment").action((e,{output:t})=>{let i=D(),{assignment:a,contents:s,files:o,wasSealed:r}=B(e,i);E(o,[t]),r||P(a,e),v(_(s,i),t),j(F(i))})}function F(n){return n===void 0?"Sealed without a key. That only keeps honest eyes off the answers: anyone with the grader can open it. Set AUTOMATA_GRADER_KEY to encrypt it.":"Sealed with the key in AUTOMATA_GRADER_KEY. Give the workflow the same key, as a secret of that name."}var H=new TextEncoder;function u(n){return H.encode(n).length}function Y(n,e){let t=n.flatMap(s=>s.map(o=>({block:o,heading:s[0]}))),i=new Set,a=e;for(let{block:s,heading:o}of t.toSorted((r,d)=>r.block.priority-d.block.priority)){let r=[...new Set([o,s])].filter(l=>!i.has(l)),d=r.reduce((l,{text:h})=>l+u(h)+2,0);if(!(d>a)){a-=d;for(let l of r)i.add(l)}}return{texts:t.filter(({block:s})=>i.has(s)).map(({block:s})=>s.text),cut:i.size<t.length}}var I="stroke:#e8590c,stroke-width:3px";function k({states:n,edges:e}){let t=n.flatMap(({start:o},r)=>o?[r]:[]),i=n.flatMap(({marked:o},r)=>o?[`s${r}`]:[]),a=e.flatMap(({marked:o},r)=>o?[t.length+r]:[]);return["```mermaid","flowchart LR",...[...t.map(o=>`in${o}["start"]:::entry --> s${o}`),...n.map(({name:o,accepting:r},d)=>r?`s${d}(((${g(o)})))`:`s${d}((${g(o)}))`),...e.map(({from:o,to:r,label:d})=>`s${o} -->|${g(d)}| s${r}`),"classDef entry fill:none,stroke:none",...i.length>0?[`classDef run ${I}`,`class ${i.join(",")} run`]:[],...a.length>0?[`linkStyle ${a.join(",")} ${I}`]:[]].map(o=>`  ${o}`),"```"].join(`
`)}var W={correct:"\u2705",incorrect:"\u274C",invalid:"\u26A0\uFE0F",missing:"\u2796",undecided:"\u2754"},f={essential:1,trace:2,detail:3,prompt:4,drawing:5,heading:9},L="_Some feedback was left out for length. The JSON report has all of it._";function wn(n,{maxBytes:e=1/0}={}){let t=`## ${c(n.title.slice(0,300))}: ${p(n)}`,i=`${t}

${J(n)}`,a=u(L)+4,s=u(i)+a<=e?i:`${t}

${Q(n,e-u(t)-a)}`,{texts:o,cut:r}=Y(n.problems.map(V),e-u(s)-a);return`${[s,...o,...r?[L]:[]].join(`

`)}
`}function J({problems:n}){return["| Problem | Result | Score |","| :-- | :-- | --: |",...n.map(t=>`| ${U(c(t.id))} | ${W[t.status]} ${x[t.status]} | ${p(t)} |`)].join(`
`)}function Q({problems:n},e){let t=n.map(({id:i,score:a,maxScore:s})=>`${c(i)} ${a}/${s}`).join(", ");return u(t)<e?t:`Scores, in order: ${n.map(({score:i})=>i).join(", ")}`}function V(n){let{status:e,given:t=[],traces:i=[],drawing:a,credit:s,readAs:o}=n,r=(m,A)=>A?[{priority:m,text:A}]:[],{leading:d,rest:l}=O(n);if(e==="correct"&&l.length===0)return[];let h=`### ${W[e]} ${c(n.id)}: ${p(n)}`,z=n.file===null?"":` \xB7 ${G(n.file)}`,y=r(f.essential,q(b(n))),S=d.flatMap(m=>r(f.essential,`**${c(w(m))}**`)),R=q([...l.map(w),...s?[s]:[]]);return[{priority:f.heading,text:h+z},...r(f.prompt,e==="correct"?void 0:X(n)),...e==="incorrect"?[...y,...S]:[...S,...y],...r(f.trace,o&&!a?c(o):void 0),...i.flatMap(({text:m})=>r(f.trace,c(m))),...r(f.drawing,a&&nn(a)),...r(f.drawing,e!=="correct"&&t.some(({listing:m})=>m)?N("What was given",Z(t)):void 0),...r(f.detail,R&&N(en(l.length,s),R))]}function X({prompt:n,question:e,given:t=[]}){return[...T(n).map(K),...t.flatMap(({description:a,listing:s})=>s?[]:[c(a)]),...e?[c(e)]:[]].map(a=>`> ${a}`).join(`
>
`)}function Z(n){return n.flatMap(({description:e,drawing:t,listing:i})=>i?[c(e),...t?[k(t)]:[],C(i)]:[]).join(`

`)}function q(n){return n.map(e=>`- ${c(e)}`).join(`
`)}function nn(n){let e=`Your machine, with its run on ${M(n.word??"")} in orange:`;return`${c(e)}

${k(n)}`}function en(n,e){return n===0?"How this was scored":e?`${$(n,"more note")}, and how this was scored`:$(n,"note")}function N(n,e){return`<details><summary>${n}</summary>

${e}

</details>`}export{wn as a,X as b,Z as c,cn as d,F as e};
