import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);
function r(n){return`${JSON.stringify(n,null,2)}
`}export{r as a};
