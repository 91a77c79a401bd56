<#import "blocks.ftlh" as draw>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Stackmark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title} · Stackmark</title>
<style>
<#include "page.css" parse=false>
<#include "blocks.css" parse=false>
</style>
</head>
<body>
<header>
  <div class="masthead">
    <span class="brand">
      <svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
        <rect x="1" y="14" width="18" height="4" rx="1.5"/>
        <rect x="1" y="8" width="13" height="4" rx="1.5" opacity=".75"/>
        <rect x="1" y="2" width="7" height="4" rx="1.5" opacity=".5"/>
      </svg>
      Stackmark
    </span>
    <#list pages>
    <nav aria-label="Pages">
      <#items as page>
      <a href="${page.target}"<#if page.target == current> aria-current="page"</#if>>${page.text}</a>
      </#items>
    </nav>
    </#list>
  </div>
</header>
<main>
<h1>${title}</h1>
<#list blocks as block>
<@draw[block.macro] block.argument/>
</#list>
</main>
<script>
<#include "tables.js" parse=false>
</script>
</body>
</html>
